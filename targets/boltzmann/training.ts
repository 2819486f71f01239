import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { gatherRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { shuffle } from "../../numerics/random/shuffle.ts";
import { count, countFromZero, positive } from "../definition.ts";
import type { Machine } from "./machine.ts";
import { flatten, type Parameters, unflatten } from "./parameters.ts";

/** Estimates the gradient of a batch's mean log likelihood, in the order of `flatten`. It may keep chains between calls. */
export type GradientEstimator = (machine: Machine, batch: Matrix, rng: Random) => Float64Array;

const momentum = z.number().min(0).lt(1);

export const ascentOptions = z.strictObject({
  updates: countFromZero.default(5000).describe("Steps of gradient ascent"),
  batch: count.default(100).describe("Examples a step, or all of them if there are fewer"),
  rate: positive.default(0.05).describe("The learning rate"),
  momentum: momentum
    .or(z.array(momentum).min(1))
    .default(0)
    .describe("The share of a step that the next keeps. A list divides the updates evenly"),
  weightDecay: z
    .number()
    .min(0)
    .default(0)
    .describe("The penalty on half the sum of squared weights; biases have none"),
});

export type Ascent = Omit<z.output<typeof ascentOptions>, "batch">;

/** Normal weights, and biases of zero. */
export function randomParameters(visible: number, hidden: number, deviation: number, rng: Random): Parameters {
  return {
    weights: {
      rows: visible,
      columns: hidden,
      values: times(rng.normals(new Float64Array(visible * hidden)), deviation),
    },
    visibleBias: new Float64Array(visible),
    hiddenBias: new Float64Array(hidden),
  };
}

/** Endless batches of one size. The data are shuffled whenever too few are left for another. */
export function batchesOf(data: Matrix, size: number, rng: Random): () => Matrix {
  if (size >= data.rows) return () => data;
  const order = Int32Array.from({ length: data.rows }, (_, index) => index);
  let taken = data.rows;
  return () => {
    if (taken + size > data.rows) {
      shuffle(order, rng);
      taken = 0;
    }
    taken += size;
    return gatherRows(data, order.subarray(taken - size, taken));
  };
}

/** Stochastic gradient ascent with momentum. `observe` sees the machine after each update, counted from 1. */
export function train(
  start: Machine,
  nextBatch: () => Matrix,
  estimateGradient: GradientEstimator,
  { updates, rate, momentum, weightDecay }: Ascent,
  rng: Random,
  observe?: (machine: Machine, update: number) => void,
): Machine {
  const momenta = [momentum].flat();
  const weightCount = start.weights.values.length;
  let position = flatten(start);
  const velocity = new Float64Array(position.length);
  let machine = start;
  for (let update = 0; update < updates; update++) {
    const gradient = estimateGradient(machine, nextBatch(), rng);
    const kept = momenta[Math.floor((update * momenta.length) / updates)];
    // A copy, so that the machines handed out stay as they were.
    position = position.slice();
    for (let index = 0; index < position.length; index++) {
      const penalty = index < weightCount ? weightDecay * position[index] : 0;
      velocity[index] = kept * velocity[index] + rate * (gradient[index] - penalty);
      position[index] += velocity[index];
      if (!Number.isFinite(position[index]))
        throw new Failure("not-finite", `Training diverged at update ${update + 1}.`);
    }
    machine = start.with(unflatten(position, start.weights.rows));
    observe?.(machine, update + 1);
  }
  return machine;
}

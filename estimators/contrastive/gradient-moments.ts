import { z } from "zod";
import { asRow, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { gradientEstimatorFor, gradientMethodOptions } from "../../targets/boltzmann/gradient-methods.ts";
import type { Machine } from "../../targets/boltzmann/machine.ts";
import { flatten } from "../../targets/boltzmann/parameters.ts";
import type { WeightObserver } from "../../targets/boltzmann/population-divergence.ts";
import { batchesOf } from "../../targets/boltzmann/training.ts";
import { count } from "../../targets/definition.ts";

export const KRAUSE = "Krause, Fischer and Igel (2015), Population-Contrastive-Divergence";

const { warmUp } = gradientMethodOptions.shape;

/** On a fixed machine, persistent chains have no earlier updates in which to leave the data. */
export const gradientRunOptions = gradientMethodOptions.extend({
  warmUp: warmUp.unwrap().default(100).describe(`${warmUp.description}`),
  batch: count.default(100).describe("Examples an estimate, or all of them if there are fewer"),
  reshuffle: z.boolean().default(false).describe("Draw each batch independently, instead of passing through the data"),
  iterations: count.default(1).describe("The estimates that are averaged, each from the next batch"),
});

export type GradientRun = z.output<typeof gradientRunOptions>;

/** The mean and variance of successive estimates on a fixed machine, in the memory of two gradients. */
export function gradientMoments(
  machine: Machine,
  data: Matrix,
  run: GradientRun,
  rng: Random,
  observe?: WeightObserver,
): RunningMoments {
  const estimate = gradientEstimatorFor(run, observe);
  const batchStream = rng.fork("batches");
  const newPass = (): (() => Matrix) => batchesOf(data, run.batch, batchStream);
  const nextBatch = run.reshuffle ? (): Matrix => newPass()() : newPass();
  const moments = new RunningMoments(flatten(machine).length);
  const equalLogWeight = Float64Array.of(0);
  for (let done = 0; done < run.iterations; done++)
    moments.add(asRow(estimate(machine, nextBatch(), rng)), equalLogWeight);
  return moments;
}

/** Small, with weak enough coupling that a few sweeps mix. */
export const EXAMPLE_TARGET = {
  use: "rbm",
  machine: { tiny: { visible: 4, hidden: 2 } },
  data: { simulate: { pattern: "modes", pixels: 4, copies: 100, flip: 0.2 } },
  exactGradient: true,
};

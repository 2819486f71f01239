import { z } from "zod";
import { gatherRows, type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { add, subtract, times } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { sigmoid } from "../../numerics/special-functions.ts";
import { defineStage } from "../../samplers/stage.ts";
import { activations, type Machine, sweep } from "../../targets/boltzmann/machine.ts";
import type { Parameters } from "../../targets/boltzmann/parameters.ts";
import { meanStatistics, visibleStatistics } from "../../targets/boltzmann/statistics.ts";
import { train } from "../../targets/boltzmann/training.ts";
import { count, countFromZero, positive } from "../../targets/definition.ts";
import { baseRateBias, drawIndependent, smoothingOption } from "./base-rate.ts";

export const knotOptions = z.strictObject({
  knots: z.int().min(0).max(1000).default(9).describe("The machines between the base and the target"),
  smoothing: smoothingOption,
  moments: z
    .strictObject({
      chains: count.default(100).describe("Gibbs chains, which start at training examples if there are any"),
      warmUp: countFromZero.default(100).describe("The sweeps that each discards"),
      sweeps: count.default(1000).describe("The sweeps that each averages over"),
    })
    .prefault({})
    .describe("How the target's moments are estimated"),
  training: z
    .strictObject({
      chains: count.default(100).describe("Persistent chains, which take one sweep an update"),
      updates: count.default(1000).describe("Steps of gradient ascent, from the knot before"),
      rate: positive.default(0.02).describe("The learning rate"),
      momentum: z.number().min(0).lt(1).default(0.8).describe("The share of a step that the next keeps"),
    })
    .prefault({})
    .describe("How each knot is fitted"),
});

type Options = z.output<typeof knotOptions>;

/** A sweep costs one density, and the statistics after it half of one. */
export function knotsCost({ knots, moments, training }: Options): number {
  if (knots === 0) return 0;
  return moments.chains * (moments.warmUp + 1.5 * moments.sweeps) + 1.5 * knots * training.chains * training.updates;
}

/**
 * The base-rate machine, and then machines whose means of (v hᵀ, v, h) lie evenly between its own and the target's
 * (Grosse, Maddison and Salakhutdinov 2013). A poor fit adds variance to the annealing, but no bias.
 */
export const momentKnots = defineStage({
  id: "moment-knots",
  per: "cell",
  needs: ["rbm"],
  prefers: ["binaryData"],
  options: knotOptions,
  run({ target, rng }, { knots, smoothing, moments, training }): Parameters[] {
    const [machine, data] = [target.rbm(), target.binaryData?.training];
    const { rows, columns } = machine.weights;
    const visibleBias = data ? baseRateBias(data, smoothing) : machine.visibleBias;
    const base = { weights: zeros(rows, columns), visibleBias, hiddenBias: new Float64Array(columns) };
    if (knots === 0) return [base];

    const examples = data && Array.from({ length: moments.chains }, () => rng.integer(data.rows));
    const starts = data && examples ? gatherRows(data, examples) : drawIndependent(visibleBias, moments.chains, rng);
    const atBase = meanStatistics(
      { rows: 1, columns: rows, values: visibleBias.map(sigmoid) },
      activations(zeros(1, columns)),
    );
    const gap = subtract(chainStatistics(machine, starts, moments, rng), atBase);

    const fitted = [machine.with(base)];
    let chains = drawIndependent(visibleBias, training.chains, rng);
    for (let knot = 1; knot <= knots; knot++) {
      const wanted = add(atBase, gap, knot / (knots + 1));
      const shortfall = (current: Machine): Float64Array => {
        chains = sweep(current, chains, rng).visible;
        return subtract(wanted, visibleStatistics(current, chains));
      };
      fitted.push(train(fitted[knot - 1], () => chains, shortfall, { ...training, weightDecay: 0 }, rng));
    }
    return fitted.map(({ weights, visibleBias, hiddenBias }) => ({ weights, visibleBias, hiddenBias }));
  },
});

function chainStatistics(
  machine: Machine,
  starts: Matrix,
  { warmUp, sweeps }: Options["moments"],
  rng: Random,
): Float64Array {
  let chains = starts;
  const advance = (): Matrix => {
    chains = sweep(machine, chains, rng).visible;
    return chains;
  };
  for (let done = 0; done < warmUp; done++) advance();
  let total = visibleStatistics(machine, advance());
  for (let done = 1; done < sweeps; done++) total = add(total, visibleStatistics(machine, advance()));
  return times(total, 1 / sweeps);
}

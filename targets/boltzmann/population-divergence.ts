import { Failure } from "../../errors/failure.ts";
import { drawUnits, softplusTotals } from "../../numerics/kernels/binary-units.ts";
import { type Matrix, row, rowRange } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { addToRows, subtract } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logAddExp, logMeanExp, logSumExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { spans } from "../../numerics/spans.ts";
import { type ChainEnds, chainsFrom } from "./contrastive-divergence.ts";
import { activations, logConditional, logHiddenMarginal, logVisibleMarginal, type Machine } from "./machine.ts";
import { meanStatistics } from "./statistics.ts";
import type { GradientEstimator } from "./training.ts";

// Population-CD (Krause, Fischer and Igel 2015): the last draw of each chain is an importance sample of the model.

/** One layer holds states, and the other its means given them. The mean weight is unbiased for Z. */
interface WeightedStates {
  readonly visible: Matrix;
  readonly hidden: Matrix;
  readonly logWeights: Float64Array;
}

export type Weighting = (machine: Machine, ends: ChainEnds, rng: Random) => WeightedStates;

/** Sees the log weights of each batch. */
export type WeightObserver = (logWeights: Float64Array) => void;

/** Equation 8, with the signs of algorithm 1. */
export function populationDivergence(
  sweeps: number,
  weigh: Weighting,
  sharesOf: (logWeights: Float64Array) => Float64Array,
  observe?: WeightObserver,
): GradientEstimator {
  return (machine, batch, rng) => {
    const chains = chainsFrom(machine, batch, sweeps, rng);
    const { visible, hidden, logWeights } = weigh(machine, chains, rng);
    observe?.(logWeights);
    return subtract(chains.ofBatch, meanStatistics(visible, hidden, sharesOf(logWeights)));
  };
}

/** p*(v) / p(v | h), for the h from which v was drawn. */
export const visibleWeighting: Weighting = (machine, { visible, inputs }) =>
  weighedAgainst(logConditional(visible, inputs), machine, visible);

/** p*(h) / p(h | v), for one more h drawn from each chain's end (section 3.4). */
export const hiddenWeighting: Weighting = (machine, { visible }, rng) => {
  const upward = machine.hiddenInputs(visible);
  const hidden = drawUnits(upward, rng);
  const downward = machine.visibleInputs(hidden);
  const logWeights = subtract(logHiddenMarginal(machine, hidden, downward), logConditional(hidden, upward));
  return { visible: activations(downward), hidden, logWeights };
};

/** p*(v) over the mean of p(v | h) across a group of consecutive chains (section 3.4). The last group may be smaller. */
export function mixtureWeighting(group: number): Weighting {
  return (machine, { visible, inputs }) => {
    const logNormalisers = softplusTotals(inputs);
    const logProposal = new Float64Array(visible.rows);
    for (const [start, end] of spans(visible.rows, group)) {
      const logComponents = productTransposed(rowRange(visible, start, end), rowRange(inputs, start, end));
      addToRows(logComponents, logNormalisers.subarray(start, end), -1);
      for (let chain = start; chain < end; chain++) logProposal[chain] = logMeanExp(row(logComponents, chain - start));
    }
    return weighedAgainst(logProposal, machine, visible);
  };
}

/** Equation 6. */
export function normalisedShares(logWeights: Float64Array): Float64Array {
  return exponentials(logWeights, logSumExp(logWeights));
}

/** Equation 9. The others' sum is built from both ends, since subtracting a dominant weight would leave no digits. */
export function leaveOneOutShares(logWeights: Float64Array): Float64Array {
  const size = logWeights.length;
  if (size < 2) throw new Failure("error", "Leaving one weight out needs a batch of at least two examples.");
  const logLater = new Float64Array(size).fill(-Infinity);
  for (let chain = size - 1; chain > 0; chain--) logLater[chain - 1] = logAddExp(logLater[chain], logWeights[chain]);
  const logRatios = new Float64Array(size);
  for (let chain = 0, logEarlier = -Infinity; chain < size; chain++) {
    logRatios[chain] = logWeights[chain] - logAddExp(logEarlier, logLater[chain]);
    logEarlier = logAddExp(logEarlier, logWeights[chain]);
  }
  return exponentials(logRatios, Math.log(size / (size - 1)));
}

function weighedAgainst(logProposal: Float64Array, machine: Machine, visible: Matrix): WeightedStates {
  const upward = machine.hiddenInputs(visible);
  const logWeights = subtract(logVisibleMarginal(machine, visible, upward), logProposal);
  return { visible, hidden: activations(upward), logWeights };
}

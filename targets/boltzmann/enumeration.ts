import { pairedSoftplusTotals } from "../../numerics/kernels/paired-softplus.ts";
import { gatherColumns, type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { add, addToRows, apply, subtract } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logSumExp } from "../../numerics/log-space.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { activations, logHiddenMarginal, logVisibleMarginal, machineOf } from "./machine.ts";
import { flatten, type Parameters, unflatten, upsideDown } from "./parameters.ts";
import { meanStatistics, visibleStatistics } from "./statistics.ts";

// Exact sums over the states of the smaller layer. They are charged to no meter.

const BLOCK_UNITS = 7;

/** Every state of so many units, a block at a time. Each block overwrites the last. */
export function* allStates(units: number): Generator<Matrix> {
  const block = zeros(2 ** Math.min(units, BLOCK_UNITS), units);
  for (let first = 0; first < 2 ** units; first += block.rows) {
    for (let state = 0, at = 0; state < block.rows; state++) {
      for (let unit = 0; unit < units; unit++) block.values[at++] = ((first + state) >> unit) & 1;
    }
    yield block;
  }
}

/** A hidden state is a pair: the state of the first few units, and that of the rest. Each adds to the visible inputs. */
export function exactLogZ(parameters: Parameters): number {
  if (isWide(parameters)) return exactLogZ(upsideDown(parameters));
  const { weights, visibleBias, hiddenBias } = parameters;
  const units = Array.from(hiddenBias.keys());
  const few = Math.min(BLOCK_UNITS, Math.ceil(units.length / 2));
  const [firstWeights, restWeights] = [units.slice(0, few), units.slice(few)].map((part) =>
    gatherColumns(weights, part),
  );
  const [firstStates] = allStates(few);
  const firstTerms = apply(firstStates, hiddenBias.subarray(0, few));
  const totalsWith = pairedSoftplusTotals(productTransposed(firstStates, firstWeights));

  const logSums = Array.from(allStates(units.length - few), (restStates) => {
    const inputs = productTransposed(restStates, restWeights);
    addToRows(inputs, visibleBias);
    const logMarginals = totalsWith(inputs);
    addToRows(logMarginals, firstTerms);
    const restTerms = apply(restStates, hiddenBias.subarray(few));
    return logSumExp(restTerms.map((term, state) => term + logSumExp(row(logMarginals, state))));
  });
  return logSumExp(Float64Array.from(logSums));
}

/** The model's expectation of (v hᵀ, v, h), in the order of `flatten`. */
export function exactStatistics(parameters: Parameters, logZ = exactLogZ(parameters)): Float64Array {
  const units = parameters.hiddenBias.length;
  if (isWide(parameters)) return flatten(upsideDown(unflatten(exactStatistics(upsideDown(parameters), logZ), units)));
  const machine = machineOf(parameters);
  let total = flatten(parameters).fill(0);
  for (const hidden of allStates(units)) {
    const inputs = machine.visibleInputs(hidden);
    const probabilities = exponentials(logHiddenMarginal(machine, hidden, inputs), logZ);
    total = add(total, meanStatistics(activations(inputs), hidden, probabilities));
  }
  return total;
}

export function exactMeanLogLikelihood(parameters: Parameters, data: Matrix, logZ = exactLogZ(parameters)): number {
  return mean(logVisibleMarginal(machineOf(parameters), data)) - logZ;
}

/** Of the mean log likelihood, in the order of `flatten`. */
export function exactGradient(parameters: Parameters, data: Matrix, logZ = exactLogZ(parameters)): Float64Array {
  return subtract(visibleStatistics(machineOf(parameters), data), exactStatistics(parameters, logZ));
}

function isWide({ weights }: Parameters): boolean {
  return weights.columns > weights.rows;
}

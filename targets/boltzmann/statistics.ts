import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { product } from "../../numerics/linear-algebra/product.ts";
import { activations, type Machine } from "./machine.ts";
import { flatten, unflatten, upsideDown } from "./parameters.ts";

/**
 * Σ share × (v hᵀ, v, h) over the rows, in the order of `flatten`: by default their mean. Either layer may hold
 * probabilities in place of states.
 */
export function meanStatistics(visible: Matrix, hidden: Matrix, shares?: Float64Array): Float64Array {
  // The first layer is copied out transposed, so it had better be the smaller.
  if (visible.columns > hidden.columns)
    return flatten(upsideDown(unflatten(meanStatistics(hidden, visible, shares), hidden.columns)));
  const { rows, columns } = visible;
  const statistics = new Float64Array((columns + 1) * (hidden.columns + 1) - 1);
  const { weights, visibleBias, hiddenBias } = unflatten(statistics, columns);
  const weighted = zeros(columns, rows);
  for (let item = 0; item < rows; item++) {
    const share = shares ? shares[item] : 1 / rows;
    for (let i = 0; i < columns; i++) {
      const term = share * visible.values[item * columns + i];
      weighted.values[i * rows + item] = term;
      visibleBias[i] += term;
    }
    for (let j = 0; j < hidden.columns; j++) hiddenBias[j] += share * hidden.values[item * hidden.columns + j];
  }
  product(weighted, hidden, weights);
  return statistics;
}

/** The same with the hidden units at their means given `visible`. Its value on data, less the model's, is the gradient. */
export function visibleStatistics(machine: Machine, visible: Matrix, shares?: Float64Array): Float64Array {
  return meanStatistics(visible, activations(machine.hiddenInputs(visible)), shares);
}

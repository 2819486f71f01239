import { fromRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { apply, dot } from "../../numerics/linear-algebra/vector.ts";
import { positions } from "../../numerics/spans.ts";
import type { Meter } from "../contract.ts";
import { activate, TANH } from "./activation.ts";
import type { Examples } from "./network-data.ts";

/** Half the sum of squared residuals, as a function of all of a model's weights. */
export interface Misfit {
  readonly dimension: number;
  readonly rows: number;
  value(weights: Float64Array): number;
  derivatives(weights: Float64Array): { readonly gradient: Float64Array; readonly hessian: Matrix };
}

/** The weights are the output's bias, its weight for each unit, and then each unit's bias and input weights. */
export function networkMisfit({ inputs, response }: Examples, size: number, meter: Meter): Misfit {
  const ones = new Float64Array(response.length).fill(1);
  const feeds = [ones, ...inputs];
  const startOf = (unit: number): number => 1 + size + unit * feeds.length;
  const dimension = startOf(size);

  const forward = (weights: Float64Array): { layer: Float64Array[]; residuals: Float64Array } => {
    const layer = positions(size).map((unit) => activate(TANH, inputs, weights.subarray(startOf(unit))));
    const residuals = combine(ones, response, (one, observed) => one * weights[0] - observed);
    for (const [unit, activations] of layer.entries()) {
      for (let row = 0; row < residuals.length; row++) residuals[row] += weights[1 + unit] * activations[row];
    }
    return { layer, residuals };
  };

  return {
    dimension,
    rows: response.length,
    value(weights) {
      meter.densities++;
      const { residuals } = forward(weights);
      return dot(residuals, residuals) / 2;
    },
    derivatives(weights) {
      meter.gradients++;
      meter.hessians++;
      const { layer, residuals } = forward(weights);
      // The derivative of each unit's output by each of its weights.
      const slopes = layer.map((outputs) => feeds.map((feed) => combine(outputs, feed, (a, x) => (1 - a * a) * x)));
      const jacobian = fromRows([ones, ...layer, ...slopes.flat()]);
      for (let unit = 0; unit < size; unit++) {
        const block = jacobian.values.subarray(startOf(unit) * ones.length, startOf(unit + 1) * ones.length);
        for (let at = 0; at < block.length; at++) block[at] *= weights[1 + unit];
      }

      // The Gauss-Newton term, and then the residuals times the output's own curvature, which joins no two units.
      const hessian = productTransposed(jacobian, jacobian);
      for (const [unit, outputs] of layer.entries()) {
        const bends = combine(outputs, residuals, (a, residual) => -2 * weights[1 + unit] * a * residual);
        for (const [i, slope] of slopes[unit].entries()) {
          const at = startOf(unit) + i;
          const mixed = dot(slope, residuals);
          hessian.values[at * dimension + 1 + unit] += mixed;
          hessian.values[(1 + unit) * dimension + at] += mixed;
          const weighted = combine(slope, bends, (left, right) => left * right);
          for (const [j, feed] of feeds.entries())
            hessian.values[at * dimension + startOf(unit) + j] += dot(weighted, feed);
        }
      }
      return { gradient: apply(jacobian, residuals), hessian };
    },
  };
}

function combine(left: Float64Array, right: Float64Array, rule: (left: number, right: number) => number): Float64Array {
  const out = new Float64Array(left.length);
  for (let row = 0; row < out.length; row++) out[row] = rule(left[row], right[row]);
  return out;
}

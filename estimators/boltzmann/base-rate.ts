import { drawUnits } from "../../numerics/kernels/binary-units.ts";
import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { addToRows } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { Parameters } from "../../targets/boltzmann/parameters.ts";
import { positive } from "../../targets/definition.ts";

export const smoothingOption = positive
  .max(1)
  .default(0.05)
  .describe("s: a unit that is on in the share m of the data has the base rate (m + s) / (1 + s)");

/** The log odds of each unit's smoothed frequency. No rate comes nearer to 1 than the smoothing lets it come to 0. */
export function baseRateBias({ rows, columns, values }: Matrix, smoothing: number): Float64Array {
  const counts = new Float64Array(columns);
  for (let item = 0, at = 0; item < rows; item++) {
    for (let unit = 0; unit < columns; unit++) counts[unit] += values[at++];
  }
  return counts.map((count) => {
    const rate = Math.min(count / rows + smoothing, 1) / (1 + smoothing);
    return Math.log(rate / (1 - rate));
  });
}

/** Independent visible units, and no hidden ones. */
export function baseRateMachine(visibleBias: Float64Array): Parameters {
  return { weights: zeros(visibleBias.length, 0), visibleBias, hiddenBias: new Float64Array(0) };
}

/** States of independent units with these log odds. */
export function drawIndependent(bias: Float64Array, count: number, rng: Random): Matrix {
  const inputs = zeros(count, bias.length);
  addToRows(inputs, bias);
  return drawUnits(inputs, rng, 1, inputs);
}

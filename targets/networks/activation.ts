import { exponentials } from "../../numerics/log-space.ts";

/** The function height / (1 + exp(-slope x)) + floor. */
export interface Activation {
  readonly slope: number;
  readonly height: number;
  readonly floor: number;
}

export const LOGISTIC: Activation = { slope: 1, height: 1, floor: 0 };
export const TANH: Activation = { slope: 2, height: 2, floor: -1 };

/** A hidden unit's output for each observation. `weights` are its bias, and then one for each column of `inputs`. */
export function activate(
  { slope, height, floor }: Activation,
  inputs: readonly Float64Array[],
  weights: ArrayLike<number>,
  out: Float64Array = new Float64Array(inputs[0].length),
): Float64Array {
  const rows = out.length;
  out.fill(-slope * weights[0]);
  for (let input = 0; input < inputs.length; input++) {
    const column = inputs[input];
    const weight = -slope * weights[input + 1];
    for (let row = 0; row < rows; row++) out[row] += weight * column[row];
  }
  exponentials(out, 0, out);
  for (let row = 0; row < rows; row++) out[row] = height / (1 + out[row]) + floor;
  return out;
}

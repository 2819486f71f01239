import { type Matrix, transpose } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";

/** Of a restricted Boltzmann machine: log p*(v, h) = visibleBias · v + hiddenBias · h + vᵀ weights h. */
export interface Parameters {
  /** A row for each visible unit. */
  readonly weights: Matrix;
  readonly visibleBias: Float64Array;
  readonly hiddenBias: Float64Array;
}

/** The weights by rows, then the visible biases, then the hidden ones. Gradients and statistics have this order too. */
export function flatten({ weights, visibleBias, hiddenBias }: Parameters): Float64Array {
  return concatenate([weights.values, visibleBias, hiddenBias]);
}

/** Views of a vector in the order of `flatten`. */
export function unflatten(vector: Float64Array, visible: number): Parameters {
  const hidden = (vector.length - visible) / (visible + 1);
  return {
    weights: { rows: visible, columns: hidden, values: vector.subarray(0, visible * hidden) },
    visibleBias: vector.subarray(visible * hidden, visible * (hidden + 1)),
    hiddenBias: vector.subarray(visible * (hidden + 1)),
  };
}

/** The same distribution, with the layers' roles exchanged. */
export function upsideDown({ weights, visibleBias, hiddenBias }: Parameters): Parameters {
  return { weights: transpose(weights), visibleBias: hiddenBias, hiddenBias: visibleBias };
}

/** A machine from a formula, for tests that other implementations can repeat. Its indices count from 1. */
export function tinyParameters(visible: number, hidden: number, phase = 0): Parameters {
  const values = Float64Array.from({ length: visible * hidden }, (_, at) => {
    return 1.5 * Math.sin((Math.floor(at / hidden) + 1) * ((at % hidden) + 1) + phase);
  });
  return {
    weights: { rows: visible, columns: hidden, values },
    visibleBias: Float64Array.from({ length: visible }, (_, i) => 0.5 * Math.cos(i + 1)),
    hiddenBias: Float64Array.from({ length: hidden }, (_, j) => -0.1 * (j + 1)),
  };
}

import { logDeterminant, solveLower, solveUpper, tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { asRow, identity, type Matrix, plus, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed, scatter } from "../../numerics/linear-algebra/product.ts";
import { dot, subtract } from "../../numerics/linear-algebra/vector.ts";
import { exponentials } from "../../numerics/log-space.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";

/** The log of a basis function, by the distance from its centre in widths. */
const LOG_SHAPES = {
  gaussian: (r: number): number => -0.5 * r * r,
  laplacian: (r: number): number => -Math.abs(r),
};

export interface Bases {
  readonly shape: keyof typeof LOG_SHAPES;
  readonly centres: Float64Array;
}

/** What depends on the width alone: Ψ, ΨᵀΨ and Ψᵀy. */
interface Design {
  readonly width: number;
  readonly matrix: Matrix;
  readonly gram: Matrix;
  readonly projection: Float64Array;
}

/** log N(y; 0, λ ΨΨᵀ + σ² I) at a point (h, λ, σ), by Woodbury's identity. Ψ is kept while the width h stays the same. */
export function collapsedLikelihood(
  bases: Bases,
  inputs: Float64Array,
  response: Float64Array,
): (point: Float64Array) => number {
  const [rows, size] = [inputs.length, bases.centres.length];
  const unit = identity(size);
  let design: Design | undefined;
  return ([width, variance, deviation]) => {
    if (![width, variance, deviation ** 2].every((value) => value > 0 && value < Infinity)) return -Infinity;
    if (design?.width !== width) design = designAt(width, bases, inputs, response);
    const factor = tryCholesky(plus(design.gram, unit, deviation ** 2 / variance));
    // The noise is then under a millionth of the signal, which bases so alike cannot fit.
    if (!factor) return -Infinity;
    const weights = solveUpper(factor, solveLower(factor, design.projection));
    const residuals = subtract(response, productTransposed(asRow(weights), design.matrix).values);
    const misfit = dot(residuals, residuals) / deviation ** 2 + dot(weights, weights) / variance;
    const logVolume = 2 * (rows - size) * Math.log(deviation) + size * Math.log(variance) + logDeterminant(factor);
    return -0.5 * (rows * LOG_TWO_PI + logVolume + misfit);
  };
}

function designAt(width: number, { shape, centres }: Bases, inputs: Float64Array, response: Float64Array): Design {
  const [matrix, logShape] = [zeros(inputs.length, centres.length), LOG_SHAPES[shape]];
  for (let i = 0, at = 0; i < inputs.length; i++) {
    for (let m = 0; m < centres.length; m++) matrix.values[at++] = logShape((inputs[i] - centres[m]) / width);
  }
  exponentials(matrix.values, 0, matrix.values);
  return { width, matrix, gram: scatter(matrix), projection: product(asRow(response), matrix).values };
}

import type { LogDensity } from "../../numerics/density.ts";
import { logMultivariateGamma } from "../../numerics/distributions/wishart.ts";
import { tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { asRow, type Matrix, rowRange } from "../../numerics/linear-algebra/matrix.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { spans } from "../../numerics/spans.ts";
import type { Inversion } from "./capabilities.ts";
import type { MatrixChoice } from "./matrix-option.ts";
import type { Misfits, NoiseLaw } from "./noise.ts";

// Three likelihoods of θ alone: with Σ fixed, maximised, or integrated out.

/** The points whose misfits are held at once. */
const BLOCK = 4096;

export function conditionalLikelihood(inversion: Inversion, noise: PositiveDefinite): LogDensity {
  return inBlocks((points, out) => {
    inversion.law.logLikelihoods(inversion.misfits(points), noise, out);
    for (let index = 0; index < out.length; index++) if (Number.isNaN(out[index])) out[index] = -Infinity;
  });
}

/** Zero where the best Σ is singular to working precision, as it is when the residuals are huge. */
export function profileLikelihood(inversion: Inversion): LogDensity {
  return (points, out) => {
    for (let index = 0; index < points.rows; index++) {
      const misfit = inversion.misfits(rowRange(points, index, index + 1));
      const matrix = inversion.law.fit(misfit);
      const factor = tryCholesky(matrix);
      out[index] = factor ? logLikelihoodOf(inversion.law, misfit, new PositiveDefinite(matrix, factor)) : -Infinity;
    }
  };
}

/** Under normal noise and an inverse Wishart prior, which is conjugate to it. */
export function integratedLikelihood(inversion: Inversion, { degrees, scale }: MatrixChoice): LogDensity {
  const { rows, outputs } = inversion;
  const logConstant =
    logMultivariateGamma((degrees + rows) / 2, outputs) -
    logMultivariateGamma(degrees / 2, outputs) +
    (degrees * scale.logDeterminant - rows * outputs * Math.log(Math.PI)) / 2;
  const prior = scale.matrix.values;
  const total = new Float64Array(prior.length);
  return inBlocks((points, out) => {
    const { values } = inversion.misfits(points);
    for (let index = 0, at = 0; index < points.rows; index++) {
      for (let entry = 0; entry < total.length; entry++) total[entry] = prior[entry] + values[at++];
      const logValue = logConstant - ((degrees + rows) / 2) * eliminatedLogDeterminant(total, outputs);
      out[index] = Number.isFinite(logValue) ? logValue : -Infinity;
    }
  });
}

/** The Σ of greatest likelihood at one point. */
export function noiseAt(inversion: Inversion, point: Float64Array): Matrix {
  return inversion.law.fit(inversion.misfits(asRow(point)));
}

const single = new Float64Array(1);

/** Of the misfit of one point. */
export function logLikelihoodOf(law: NoiseLaw, misfit: Misfits, noise: PositiveDefinite): number {
  law.logLikelihoods(misfit, noise, single);
  return Number.isNaN(single[0]) ? -Infinity : single[0];
}

function inBlocks(logDensity: LogDensity): LogDensity {
  return (points, out) => {
    for (const [start, end] of spans(points.rows, BLOCK))
      logDensity(rowRange(points, start, end), out.subarray(start, end));
  };
}

/** Overwrites a small symmetric matrix, and allocates nothing. Not finite unless the matrix is positive definite. */
function eliminatedLogDeterminant(values: Float64Array, size: number): number {
  let total = 0;
  for (let k = 0; k < size; k++) {
    const pivot = values[k * size + k];
    total += Math.log(pivot);
    for (let i = k + 1; i < size; i++) {
      const ratio = values[i * size + k] / pivot;
      for (let j = k + 1; j <= i; j++) values[i * size + j] -= ratio * values[j * size + k];
    }
  }
  return total;
}

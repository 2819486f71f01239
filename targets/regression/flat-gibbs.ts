import { Failure } from "../../errors/failure.ts";
import { PrecisionNormal } from "../../numerics/distributions/precision-normal.ts";
import { InverseGamma, logNormalSample } from "../../numerics/distributions/univariate.ts";
import { scaled } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate, times } from "../../numerics/linear-algebra/vector.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { Meter } from "../contract.ts";
import type { GibbsPath, PathSampler } from "../paths/capabilities.ts";
import { rowFactors } from "./held-out.ts";
import { leastSquares } from "./least-squares.ts";
import type { RegressionData } from "./regression-data.ts";
import { residualSumOfSquares } from "./residuals.ts";

/** Coefficients, then variance, under the prior 1 / v (Rischard, Jacob and Pillai 2018, equations 29 to 33). */
export function flatGibbsPath(data: RegressionData, heldOut: readonly number[], meter: Meter): GibbsPath {
  const { rows, columns } = data.design;
  if (rows - heldOut.length <= columns)
    throw new Failure("singular", `A proper posterior needs more than ${columns} training rows.`);
  // It fails if the training rows are collinear, when their posterior is improper too.
  leastSquares(data, rowFactors(data, heldOut, 0));

  const at = (temperature: number): PathSampler => {
    const weights = rowFactors(data, heldOut, temperature);
    const fit = leastSquares(data, weights);
    const shape = sum(weights) / 2;
    return {
      start: (rng) => concatenate([rng.normals(new Float64Array(columns)), [rng.exponential()]]),
      sweep(point, draw) {
        meter.densities++;
        const sharpness = 1 / Math.sqrt(point[columns]);
        const coefficients = draw(new PrecisionNormal(scaled(fit.factor, sharpness), times(fit.whitened, sharpness)));
        return concatenate([coefficients, [draw(new InverseGamma(shape, fit.squaresAt(coefficients) / 2))]]);
      },
      slope(point) {
        const variance = point[columns];
        const squares = residualSumOfSquares(data, heldOut, point);
        return logNormalSample(heldOut.length, squares, variance);
      },
    };
  };
  return { logStart: 0, at };
}

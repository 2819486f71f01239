import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { PolyaGamma } from "../../numerics/distributions/polya-gamma.ts";
import { PrecisionNormal } from "../../numerics/distributions/precision-normal.ts";
import { cholesky, solveLower } from "../../numerics/linear-algebra/cholesky.ts";
import { diagonal, transpose } from "../../numerics/linear-algebra/matrix.ts";
import { apply } from "../../numerics/linear-algebra/vector.ts";
import { sigmoid } from "../../numerics/special-functions.ts";
import type { Capabilities, Meter } from "../contract.ts";
import type { PathSampler } from "../paths/capabilities.ts";
import { rowFactors } from "./held-out.ts";
import type { RegressionData } from "./regression-data.ts";
import { linearPredictor } from "./residuals.ts";

/**
 * The Gibbs sampler of Polson, Scott and Windle (2013) for logistic regression, started from the prior. Scaled predictors
 * leave the model logistic, so it serves the whole path (Rischard, Jacob and Pillai 2018, equations 17 to 21).
 */
export function polyaGammaPaths(
  data: RegressionData,
  variances: Float64Array,
  meter: Meter,
): Capabilities["covariateScaling"] {
  const { design, response } = data;
  const { rows, columns, values } = design;
  const prior = Gaussian.of(new Float64Array(columns), diagonal(variances));
  const priorPrecisions = variances.map((variance) => 1 / variance);
  const transposed = transpose(design);

  const samplerAt = (heldOut: readonly number[], temperature: number): PathSampler => {
    const factors = rowFactors(data, heldOut, temperature);
    const pull = apply(
      transposed,
      response.map((success, i) => factors[i] * (success - 0.5)),
    );
    return {
      start: (rng) => prior.sample(rng, 1).values,
      sweep(point, draw) {
        meter.densities++;
        // The factorisation reads only the lower triangle.
        const precision = diagonal(priorPrecisions);
        const lower = precision.values;
        for (let i = 0, start = 0; i < rows; i++, start += columns) {
          const weight = factors[i] * factors[i] * draw(new PolyaGamma(factors[i] * linearPredictor(data, i, point)));
          for (let j = 0; j < columns; j++) {
            const weighted = weight * values[start + j];
            for (let k = 0; k <= j; k++) lower[j * columns + k] += weighted * values[start + k];
          }
        }
        const factor = cholesky(precision, "conditional precision");
        return draw(new PrecisionNormal(factor, solveLower(factor, pull)));
      },
      slope(point) {
        let total = 0;
        for (const position of heldOut) {
          const logOdds = linearPredictor(data, position, point);
          total += logOdds * (response[position] - sigmoid(temperature * logOdds));
        }
        return total;
      },
    };
  };
  return (heldOut) => ({ logStart: -heldOut.length * Math.LN2, at: (temperature) => samplerAt(heldOut, temperature) });
}

import { type LogDensity, rowByRow } from "../../numerics/density.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { normalAbove } from "../../numerics/distributions/interval-normal.ts";
import { cholesky, inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { asRow, diagonal, type Matrix, plus, row, scaled, transpose } from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed, scatter } from "../../numerics/linear-algebra/product.ts";
import { add, apply, concatenate, dot, subtract } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { positions } from "../../numerics/spans.ts";
import { LOG_TWO_PI, logNormalCdf, normalCdf } from "../../numerics/special-functions.ts";
import { defineTarget } from "../contract.ts";
import { type Gibbs, gibbsOver } from "../gibbs.ts";
import { binaryData, binaryOptions, signedRows } from "./binary-response.ts";
import type { RegressionData } from "./regression-data.ts";
import { subsetsOf } from "./subsets.ts";

export const probitRegression = defineTarget({
  id: "probit-regression",
  summary: "Probit regression with independent normal priors; its truth must be declared or come from a reference run",
  options: binaryOptions,
  examples: [{ data: { simulate: { rows: 12, columns: 1 } }, prior: { sd: [2, 1] } }],
  build(options, context) {
    const { variances, ...data } = binaryData(options, context, (rows, rng) => rng.normals(new Float64Array(rows)));
    const prior = Gaussian.of(new Float64Array(variances.length), diagonal(variances));
    const signed = signedRows(data);
    return {
      dimension: prior.dimension,
      observations: data.response,
      logPrior: prior.logDensity,
      samplePrior: prior.sample,
      logLikelihood: probitLikelihood(data),
      dataSubsets: subsetsOf(data, probitLikelihood),
      gradient(points, out) {
        const slopes = productTransposed(points, signed);
        slopes.values.set(slopes.values.map((x) => -Math.exp(-(x * x + LOG_TWO_PI) / 2 - logNormalCdf(-x))));
        product(slopes, signed, out);
        for (let at = 0; at < out.values.length; at++)
          out.values[at] -= points.values[at] / variances[at % variances.length];
      },
      gibbs: augmentation(signed, variances),
    };
  },
});

/** An observation's likelihood is Φ(-row · b), for its signed row. */
function probitLikelihood(data: RegressionData): LogDensity {
  const opposed = scaled(signedRows(data), -1);
  const margins = new Float64Array(opposed.rows);
  return rowByRow((point) => sumOfLogNormalCdfs(apply(opposed, point, margins)));
}

/** One logarithm serves many factors, and is taken before their product can underflow. */
function sumOfLogNormalCdfs(values: Float64Array): number {
  let total = 0;
  let pending = 1;
  for (let index = 0; index < values.length; index++) {
    if (values[index] > -20) pending *= normalCdf(values[index]);
    else total += logNormalCdf(values[index]);
    if (pending > 1e-200) continue;
    total += Math.log(pending);
    pending = 1;
  }
  return total + Math.log(pending);
}

/** Albert and Chib (1993), with the rescaling of Liu and Wu (1999). With signed rows, every latent variable is negative. */
function augmentation(signed: Matrix, variances: Float64Array): Gibbs {
  const { rows, columns } = signed;
  const covariance = inverse(cholesky(plus(scatter(signed), diagonal(variances.map((each) => 1 / each))), "precision"));
  const noise = Gaussian.of(new Float64Array(columns), covariance);
  const byPredictor = transpose(signed);
  const pullOf = (state: Float64Array): Float64Array => apply(byPredictor, state.subarray(columns));
  const drawLatent = (state: Float64Array, rng: Random): void => {
    const latent = state.subarray(columns);
    apply(signed, state, latent);
    for (let i = 0; i < rows; i++) latent[i] -= normalAbove(latent[i], rng);
    const pull = pullOf(state);
    const misfit = dot(latent, latent) - dot(pull, apply(covariance, pull));
    const scale = Math.sqrt((2 * rng.gamma(rows / 2)) / misfit);
    for (let i = 0; i < rows; i++) latent[i] *= scale;
  };
  return gibbsOver(
    [
      { name: "latent variables", coordinates: positions(rows, columns), draw: drawLatent },
      {
        name: "coefficients",
        coordinates: positions(columns),
        draw: (state, rng) => state.set(add(noise.sample(rng, 1).values, apply(covariance, pullOf(state)))),
        logConditional(states, out) {
          for (let index = 0; index < states.rows; index++) {
            const state = row(states, index);
            const offset = subtract(state.subarray(0, columns), apply(covariance, pullOf(state)));
            noise.logDensity(asRow(offset), out.subarray(index, index + 1));
          }
        },
      },
    ],
    (rng) => concatenate([noise.sample(rng, 1).values, new Float64Array(rows).fill(-1)]),
  );
}

import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { rowByRow } from "../../numerics/density.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { accumulate } from "../../numerics/linear-algebra/in-place.ts";
import { type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { squaredDistance } from "../../numerics/linear-algebra/vector.ts";
import { logNormalCdf } from "../../numerics/special-functions.ts";
import { defineTarget, exactly } from "../contract.ts";
import { once } from "../once.ts";
import { labelledDataOption, readLabelledData } from "./labelled-data.ts";
import { exactLogOrthant, orthantSequence } from "./orthant.ts";
import { probitSites, probitSlopes } from "./probit-sites.ts";

/** Each covariance matrix then fills 200 MB. */
const MOST_ROWS = 5000;

const logScale = z.number().min(-50).max(50).default(0);

/** The parameters are the values of the process at the inputs. */
export const processClassification = defineTarget({
  id: "gaussian-process-classification",
  summary: "Probit classification under a Gaussian process with a fixed kernel; its truth is exact up to three rows",
  citation: "Fraccaro, Paquet and Winther (2016), section 4",
  options: z.strictObject({
    data: labelledDataOption.describe("One observation a row"),
    standardise: z.boolean().default(false).describe("Centre each predictor and divide it by its n - 1 deviation"),
    logLength: logScale.describe("log ℓ in the covariance σ² exp(-distance² / 2ℓ²)"),
    logAmplitude: logScale.describe("log σ"),
  }),
  examples: [{ data: { inline: { x: [0, 1], y: [1, 0] } }, logAmplitude: 0.5 }],
  build({ data, standardise, logLength, logAmplitude }, context) {
    const { inputs, labels } = readLabelledData(data, standardise, context);
    const dimension = labels.length;
    if (dimension > MOST_ROWS)
      throw new OptionError(["data", "rows"], `Use at most ${MOST_ROWS} of the ${dimension} rows.`);
    const covariance = once(() => squaredExponential(inputs, logLength, logAmplitude));
    const prior = once(() => Gaussian.of(new Float64Array(dimension), covariance()));
    const precision = once(() => inverse(prior().shape.factor));
    const margins = once(() => marginCovariance(covariance(), labels));
    return {
      dimension,
      observations: labels,
      logPrior: (points, out) => prior().logDensity(points, out),
      samplePrior: (rng, count) => prior().sample(rng, count),
      logLikelihood: rowByRow((point) => point.reduce((total, x, site) => total + logNormalCdf(labels[site] * x), 0)),
      gradient(points, out) {
        probitSlopes(labels, points.values, out.values);
        accumulate(out, productTransposed(points, precision()), -1);
      },
      latentGaussian: { covariance, prior, precision, ...probitSites(labels, context.meter) },
      variableSequence: orthantSequence(dimension, margins, context.meter),
      truth: () => exactly({ logZ: exactLogOrthant(margins()) }),
    };
  },
});

function squaredExponential(inputs: Matrix, logLength: number, logAmplitude: number): Matrix {
  const size = inputs.rows;
  const { values } = zeros(size, size);
  const slope = Math.exp(-2 * logLength) / 2;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = Math.exp(2 * logAmplitude - slope * squaredDistance(row(inputs, i), row(inputs, j)));
      values[i * size + j] = values[j * size + i] = entry;
    }
  }
  return { rows: size, columns: size, values };
}

/** Of label × (process + standard noise). Z is the probability that all of these are positive (equation 10). */
function marginCovariance(covariance: Matrix, labels: Float64Array): Matrix {
  const values = covariance.values.map((entry, at) => {
    const [i, j] = [Math.floor(at / labels.length), at % labels.length];
    return i === j ? entry + 1 : labels[i] * labels[j] * entry;
  });
  return { ...covariance, values };
}

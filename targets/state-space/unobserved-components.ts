import { z } from "zod";
import type { LogDensity } from "../../numerics/density.ts";
import { InverseGamma, logNormalSample } from "../../numerics/distributions/univariate.ts";
import { type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { TridiagonalFactor } from "../../numerics/linear-algebra/tridiagonal.ts";
import { dot, subtract } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { LOG_TWO_PI, logGamma } from "../../numerics/special-functions.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { chosenColumn, columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { inverseGammaOption, positive } from "../definition.ts";

const options = z.strictObject({
  data: z
    .strictObject({
      ...storedData,
      simulate: z
        .strictObject({
          ...simulatedData,
          variance: positive.default(1).describe("Of the noise"),
          ratio: positive.default(1).describe("The variance of the trend's steps over that of the noise"),
        })
        .optional()
        .describe("Draw the series from the model, with a trend that starts at 0"),
      response: z.string().default("y").describe("The column that holds the series"),
    })
    .describe("One time step a row"),
  ratio: positive.default(1).describe("The known variance of the trend's steps over that of the noise"),
  initialRatio: positive.default(100).describe("The same for the trend's first value, about 0"),
  prior: inverseGammaOption(5, 4).describe("Of the noise variance"),
  states: z
    .enum(["integrated", "sampled"])
    .default("integrated")
    .describe("Integrate the trend out, or keep its values as parameters; the evidence is the same"),
});

type Settings = z.output<typeof options>;

/** The parameters are the noise variance, and then the trend if it is sampled. */
export const unobservedComponents = defineTarget({
  id: "unobserved-components",
  summary: "A random-walk trend seen through noise, with the ratio of their variances known",
  citation: "Chan and Grant (2015), Economics Letters 131",
  options,
  examples: [
    { data: { inline: { y: [1] } }, initialRatio: 2, states: "sampled" },
    { data: { file: "us-cpi-inflation.csv", response: "inflation" } },
    { data: { simulate: { rows: 5 } }, ratio: 0.3, initialRatio: 4, states: "sampled" },
  ],
  build(settings, context) {
    const table = readData(settings.data, context, ({ redraw, ...simulation }) => {
      const rng = context.dataStream(simulation, redraw);
      const deviation = Math.sqrt(simulation.variance);
      const trend = randomWalk(new Float64Array(simulation.rows), 0, deviation * Math.sqrt(simulation.ratio), rng);
      return columnsOf({ y: trend.map((level) => level + deviation * rng.normal()) });
    });
    return trendModel(chosenColumn(table, settings.data, "response"), settings);
  },
});

/** The appendix of the paper. Given the variance v, the trend is normal with a tridiagonal precision K / v. */
function trendModel(y: Float64Array, { ratio, initialRatio, prior: { shape, scale }, states }: Settings): Target {
  const rows = y.length;
  const diagonal = y.map((_, t) => 1 + (t === 0 ? 1 / initialRatio : 1 / ratio) + (t < rows - 1 ? 1 / ratio : 0));
  const factor = new TridiagonalFactor(diagonal, -1 / ratio);
  const smoothed = factor.backward(factor.forward(y.slice()));
  const misfit = dot(y, subtract(y, smoothed));
  const logRatios = Math.log(initialRatio) + (rows - 1) * Math.log(ratio);
  const prior = new InverseGamma(shape, scale);
  const posterior = prior.updated(rows, misfit);
  const constant = -0.5 * (logRatios + factor.logDeterminant());
  const logZ =
    constant -
    (rows * LOG_TWO_PI) / 2 +
    shape * Math.log(scale) -
    logGamma(shape) +
    logGamma(posterior.shape) -
    posterior.shape * Math.log(posterior.scale);

  /** Of `rows` normal terms with this variance and sum of squares. */
  const logNormals = (variance: number, squares: number): number =>
    variance > 0 ? logNormalSample(rows, squares, variance) : -Infinity;
  const logVariancePrior = overRows((values, at) => prior.logDensity(values[at]));
  const common = { observations: y, truth: () => exactly({ logZ }) };
  if (states === "integrated") {
    return {
      ...common,
      dimension: 1,
      bounds: [[0, Infinity]],
      logPrior: logVariancePrior,
      logLikelihood: overRows((values, at) => constant + logNormals(values[at], misfit)),
      samplePrior: (rng, count) => drawRows(count, 1, prior, rng),
      samplePosterior: (rng, count) => drawRows(count, 1, posterior, rng),
    };
  }
  return {
    ...common,
    dimension: 1 + rows,
    bounds: [[0, Infinity], ...Array.from(y, () => [-Infinity, Infinity] as const)],
    latentStates: { parameters: 1, width: 1, logParameterPrior: logVariancePrior },
    logPrior: overRows((values, at) => {
      let steps = 0;
      for (let t = at + 2; t <= at + rows; t++) steps += (values[t] - values[t - 1]) * (values[t] - values[t - 1]);
      const squares = values[at + 1] ** 2 / initialRatio + steps / ratio;
      return prior.logDensity(values[at]) + logNormals(values[at], squares) - logRatios / 2;
    }),
    logLikelihood: overRows((values, at) => {
      let squares = 0;
      for (let t = 0; t < rows; t++) squares += (y[t] - values[at + 1 + t]) * (y[t] - values[at + 1 + t]);
      return logNormals(values[at], squares);
    }),
    samplePrior: (rng, count) =>
      drawRows(count, 1 + rows, prior, rng, (trend, deviation) =>
        randomWalk(trend, deviation * Math.sqrt(initialRatio), deviation * Math.sqrt(ratio), rng),
      ),
    samplePosterior: (rng, count) =>
      drawRows(count, 1 + rows, posterior, rng, (trend, deviation) => {
        factor.backward(rng.normals(trend));
        for (let t = 0; t < rows; t++) trend[t] = smoothed[t] + deviation * trend[t];
      }),
  };
}

function overRows(logDensity: (values: Float64Array, start: number) => number): LogDensity {
  return ({ rows, columns, values }, out) => {
    for (let index = 0; index < rows; index++) out[index] = logDensity(values, index * columns);
  };
}

function drawRows(
  count: number,
  columns: number,
  variance: InverseGamma,
  rng: Random,
  drawTrend?: (trend: Float64Array, deviation: number) => void,
): Matrix {
  const points = zeros(count, columns);
  for (let index = 0; index < count; index++) {
    const point = row(points, index);
    point[0] = variance.draw(rng);
    drawTrend?.(point.subarray(1), Math.sqrt(point[0]));
  }
  return points;
}

function randomWalk(out: Float64Array, firstDeviation: number, stepDeviation: number, rng: Random): Float64Array {
  for (let t = 0; t < out.length; t++)
    out[t] = t === 0 ? firstDeviation * rng.normal() : out[t - 1] + stepDeviation * rng.normal();
  return out;
}

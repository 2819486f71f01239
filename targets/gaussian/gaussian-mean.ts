import { z } from "zod";
import { atOption } from "../../errors/option-error.ts";
import { rowByRow } from "../../numerics/density.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { logNormalSample } from "../../numerics/distributions/univariate.ts";
import { diagonal } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { mean, sum, sumOfSquares } from "../../numerics/statistics/moments.ts";
import { type DataSubsets, defineTarget } from "../contract.ts";
import { columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { dimensionOption, perCoordinate, positive, spread } from "../definition.ts";
import { gaussianModel } from "./gaussian-model.ts";

export const gaussianMean = defineTarget({
  id: "gaussian-mean",
  summary: "The mean of normal observations with known variance, under a normal prior",
  options: z.strictObject({
    data: z
      .strictObject({
        ...storedData,
        simulate: z
          .strictObject({
            ...simulatedData,
            dimension: dimensionOption.default(1).describe("The number of coordinates"),
            mean: perCoordinate(z.number()).default(0).describe("The mean that generates the data"),
          })
          .optional()
          .describe("Draw the data from the model"),
        columns: z.array(z.string()).min(1).optional().describe("One column a coordinate; by default all of them"),
      })
      .prefault({ simulate: { rows: 20 } })
      .describe("One observation a row"),
    variance: positive.default(1).describe("The known variance of each coordinate of an observation"),
    prior: z
      .strictObject({
        mean: perCoordinate(z.number()).default(0).describe("The prior mean"),
        variance: perCoordinate(positive).default(1).describe("The prior variance"),
      })
      .prefault({})
      .describe("Independent normals"),
  }),
  examples: [
    {},
    { data: { simulate: { rows: 5, dimension: 4, mean: 2 } }, variance: 2, prior: { mean: 1, variance: 3 } },
  ],
  build({ data, variance, prior }, context) {
    const table = readData(data, context, ({ rows, dimension, mean: centre, redraw, seed }) => {
      const rng = context.dataStream({ rows, dimension, centre, variance, seed }, redraw);
      const columns = Array.from(spread(centre, dimension, "data", "simulate", "mean"), (middle, j) => [
        `y${j + 1}`,
        rng.normals(new Float64Array(rows)).map((noise) => middle + Math.sqrt(variance) * noise),
      ]);
      return columnsOf(Object.fromEntries(columns));
    });
    const columns = atOption(["data", "columns"], () =>
      (data.columns ?? table.names).map((name) => table.numbers(name)),
    );
    const priorMeans = spread(prior.mean, columns.length, "prior", "mean");
    const priorVariances = spread(prior.variance, columns.length, "prior", "variance");
    const updates = columns.map((values, j) => update(values, variance, priorMeans[j], priorVariances[j]));
    const model = gaussianModel(
      Gaussian.of(priorMeans, diagonal(priorVariances)),
      Gaussian.of(
        Float64Array.from(updates, (each) => each.mean),
        diagonal(updates.map((each) => each.variance)),
      ),
      sum(updates.map((each) => each.logZ)),
    );
    return { ...model, observations: concatenate(columns), dataSubsets: subsetsOf(columns, variance) };
  },
});

function subsetsOf(columns: readonly Float64Array[], variance: number): DataSubsets {
  return {
    size: columns[0].length,
    logLikelihood: (positions) =>
      rowByRow((point) => {
        let squares = 0;
        for (let j = 0; j < columns.length; j++)
          for (const at of positions) squares += (columns[j][at] - point[j]) ** 2;
        return logNormalSample(positions.length * columns.length, squares, variance);
      }),
  };
}

/** The conjugate update of one coordinate. */
function update(
  values: Float64Array,
  variance: number,
  priorMean: number,
  priorVariance: number,
): { mean: number; variance: number; logZ: number } {
  const average = mean(values);
  const averageVariance = variance / values.length;
  const total = priorVariance + averageVariance;
  const misfit = sumOfSquares(values) / variance + (average - priorMean) ** 2 / total;
  return {
    mean: priorMean + (priorVariance / total) * (average - priorMean),
    variance: (priorVariance * averageVariance) / total,
    logZ: -0.5 * (values.length * (LOG_TWO_PI + Math.log(variance)) + Math.log(total / averageVariance) + misfit),
  };
}

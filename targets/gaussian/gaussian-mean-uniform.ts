import { z } from "zod";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { marginalAt } from "../../numerics/distributions/independent-blocks.ts";
import { uniformBox } from "../../numerics/distributions/uniform-box.ts";
import { mean, sumOfSquares } from "../../numerics/statistics/moments.ts";
import { conjugateDensities } from "../conjugate.ts";
import { defineTarget, exactly } from "../contract.ts";
import { chosenColumn, columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { positive, rangeOption } from "../definition.ts";
import { boundedMean } from "./bounded-mean.ts";

export const gaussianMeanUniform = defineTarget({
  id: "gaussian-mean-uniform",
  summary: "The mean of normal observations with known variance, under a uniform prior",
  citation: "Weinberg (2012), Bayesian Analysis 7, section 4.1",
  options: z.strictObject({
    data: z
      .strictObject({
        ...storedData,
        simulate: z
          .strictObject({
            ...simulatedData,
            mean: z.number().default(0).describe("The mean that generates the data"),
            sumOfSquares: positive.optional().describe("Rescale the data about their average, to have this one"),
          })
          .optional()
          .describe("Draw the data from the model"),
        response: z.string().default("y").describe("The column of observations"),
      })
      .describe("One observation a row"),
    variance: positive.default(1).describe("The known variance of an observation"),
    prior: z
      .strictObject({ range: rangeOption.default([0, 1]).describe("Its low and high ends") })
      .prefault({})
      .describe("A uniform distribution"),
  }),
  examples: [
    { data: { simulate: { rows: 10, mean: 0.5, sumOfSquares: 2 } }, variance: 0.3 },
    { data: { inline: { y: [-1, 0.5] } }, prior: { range: [1, 3] } },
  ],
  build({ data, variance, prior: { range } }, context) {
    const table = readData(data, context, ({ redraw, ...settings }) => {
      const noise = context.dataStream({ ...settings, variance }, redraw).normals(new Float64Array(settings.rows));
      const values = noise.map((each) => settings.mean + Math.sqrt(variance) * each);
      return columnsOf({ y: settings.sumOfSquares ? rescaled(values, settings.sumOfSquares) : values });
    });
    const observations = chosenColumn(table, data, "response");
    const prior = uniformBox([range]);
    const tempered = (temperature: number): Distribution =>
      temperature === 0
        ? prior
        : marginalAt(0, boundedMean(observations, variance / temperature, range).posterior).distribution;
    const { logZ } = boundedMean(observations, variance, range);
    return {
      ...conjugateDensities(prior, tempered(1), logZ),
      bounds: [range],
      observations,
      sampleTempered: (rng, count, temperature) => tempered(temperature).sample(rng, count),
      truth: () => exactly({ logZ }),
    };
  },
});

function rescaled(values: Float64Array, wanted: number): Float64Array {
  const [average, factor] = [mean(values), Math.sqrt(wanted / sumOfSquares(values))];
  return values.map((value) => average + factor * (value - average));
}

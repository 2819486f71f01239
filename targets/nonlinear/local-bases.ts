import { z } from "zod";
import { rowByRow } from "../../numerics/density.ts";
import { Normal } from "../../numerics/distributions/univariate.ts";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { logAddExp, logMeanExp } from "../../numerics/log-space.ts";
import { evenlySpaced, positions } from "../../numerics/spans.ts";
import { maximum, minimum, sum } from "../../numerics/statistics/moments.ts";
import { defineTarget, type Target } from "../contract.ts";
import { chosenColumn, readData, storedData } from "../data-source.ts";
import { dimensionOption, positive } from "../definition.ts";
import { collapsedLikelihood } from "./local-bases-likelihood.ts";

const foldedNormal = z.tuple([z.number(), positive]);

/** The parameters are the bases' width h, the variance λ of their weights, and the noise deviation σ. */
export const localBases = defineTarget({
  id: "local-bases",
  summary: "A regression on evenly spaced bases of unknown width, with their normal weights integrated out",
  citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), Applied Mathematical Modelling 111, section 9.6",
  options: z.strictObject({
    data: z
      .strictObject({
        ...storedData,
        input: z.string().default("x").describe("The column of inputs, over whose range the bases are spread"),
        response: z.string().default("y").describe("The column of responses"),
        logCounts: z.boolean().default(false).describe("Take log(1 + y) of each response, and 0 of a negative one"),
      })
      .describe("One observation a row"),
    basis: z.enum(["gaussian", "laplacian"]).default("gaussian").describe("exp(-r² / 2) or exp(-|r|), at r widths"),
    centres: z
      .union([dimensionOption, z.strictObject({ upTo: dimensionOption.describe("The most") })])
      .default(8)
      .describe("The number of bases. With `upTo`, it is summed out under a uniform prior"),
    prior: z
      .strictObject({
        width: foldedNormal.default([0, 100]).describe("Of h"),
        variance: foldedNormal.default([0, 400]).describe("Of λ"),
        noise: foldedNormal.default([1.5, 9]).describe("Of σ"),
      })
      .prefault({})
      .describe("The location and scale of each parameter's folded normal"),
  }),
  examples: [{ data: { inline: { x: [0, 20, 40, 60, 80], y: [1, 9, 14, 3, -4] } }, centres: 2 }],
  build({ data, basis, centres, prior }, context): Target {
    const table = readData(data, context);
    const [inputs, given] = (["input", "response"] as const).map((key) => chosenColumn(table, data, key));
    const response = data.logCounts ? given.map((y) => Math.log1p(Math.max(0, y))) : given;
    const [low, high] = [minimum(inputs), maximum(inputs)];
    const sizes = typeof centres === "number" ? [centres] : positions(centres.upTo, 1);
    const likelihoods = sizes.map((size) => {
      const places = size === 1 ? Float64Array.of((low + high) / 2) : evenlySpaced([low, high], size);
      return collapsedLikelihood({ shape: basis, centres: places }, inputs, response);
    });
    const normals = [prior.width, prior.variance, prior.noise].map(([centre, scale]) => new Normal(centre, scale ** 2));
    const logFolded = (x: number, j: number): number =>
      x < 0 ? -Infinity : logAddExp(normals[j].logDensity(x), normals[j].logDensity(-x));
    return {
      dimension: 3,
      bounds: normals.map(() => [0, Infinity] as const),
      observations: response,
      logPrior: rowByRow((point) => sum(point.map(logFolded))),
      samplePrior: (rng, count) =>
        fromRows(Array.from({ length: count }, () => normals.map((normal) => Math.abs(normal.draw(rng))))),
      logLikelihood: rowByRow((point) => logMeanExp(new Float64Array(likelihoods.map((each) => each(point))))),
    };
  },
});

import { z } from "zod";
import type { Bounds } from "../../numerics/bijection.ts";
import { rowByRow } from "../../numerics/density.ts";
import { Dirichlet } from "../../numerics/distributions/dirichlet.ts";
import { independentBlocks, marginalAt } from "../../numerics/distributions/independent-blocks.ts";
import { InverseGamma, Normal } from "../../numerics/distributions/univariate.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import { boundsThenSimplex } from "../../numerics/simplex.ts";
import { defineTarget } from "../contract.ts";
import { chosenColumn, readData, storedData } from "../data-source.ts";
import { positive } from "../definition.ts";
import { gibbsOver } from "../gibbs.ts";
import { Components, Contributions } from "./components.ts";
import { mixtureConditionals, SUMMARIES } from "./mixture-conditionals.ts";

/** The parameters are the means, the variances, and all weights but the last. Z is that of all labellings together. */
export const finiteMixture = defineTarget({
  id: "finite-mixture",
  summary: "A finite mixture of normal distributions on the line, with unknown means, variances and weights",
  citation: "Chib (1995), Journal of the American Statistical Association 90",
  options: z.strictObject({
    data: z
      .strictObject({ ...storedData, response: z.string().default("y").describe("The column to explain") })
      .describe("One observation a row"),
    components: z.int().min(2).max(100).default(2).describe("The number of normal distributions"),
    variances: z.enum(["unequal", "equal"]).default("unequal").describe("One for each component, or one for all"),
    prior: z
      .strictObject({
        mean: z.number().default(0).describe("Of the normal prior on each mean"),
        variance: positive.default(1).describe("Of the normal prior on each mean"),
        shape: positive.default(2).describe("Of the gamma prior on the reciprocal of each variance"),
        rate: positive.default(1).describe("Of the gamma prior on the reciprocal of each variance"),
        concentration: positive.default(1).describe("Of the symmetric Dirichlet prior on the weights"),
      })
      .prefault({})
      .describe("Independent priors, the same for every component"),
  }),
  examples: [{ data: { inline: { y: [-1.5, -1, 0.2, 2] } }, prior: { shape: 3, concentration: 2 } }],
  build({ data, prior: settings, ...options }, context) {
    const table = readData(data, context);
    const observations = chosenColumn(table, data, "response");
    const components = new Components(options.components, options.variances === "equal");
    const { count, dimension, means, variances, weights } = components;
    const priors = {
      mean: new Normal(settings.mean, settings.variance),
      variance: new InverseGamma(settings.shape, settings.rate),
      concentration: settings.concentration,
    };
    const prior = independentBlocks([
      ...means.map((at) => marginalAt(at, priors.mean)),
      ...variances.map((at) => marginalAt(at, priors.variance)),
      { coordinates: weights, distribution: new Dirichlet(new Float64Array(count).fill(priors.concentration)) },
    ]);
    const contributions = new Contributions(components, observations);
    const leading: Bounds = [...means, ...variances].map((at) => [at < count ? -Infinity : 0, Infinity]);
    return {
      dimension,
      bounds: [...leading, ...weights.map(() => [0, 1] as const)],
      bijection: boundsThenSimplex(leading, weights.length),
      simplex: weights,
      observations,
      logPrior: prior.logDensity,
      logLikelihood: rowByRow((point) => contributions.logLikelihood(point)),
      samplePrior: prior.sample,
      gibbs: gibbsOver(mixtureConditionals(components, priors, observations), (rng) =>
        concatenate([prior.sample(rng, 1).values, new Float64Array(SUMMARIES * count)]),
      ),
    };
  },
});

import { z } from "zod";
import { atOption } from "../../errors/option-error.ts";
import { Dirichlet } from "../../numerics/distributions/dirichlet.ts";
import { add, concatenate } from "../../numerics/linear-algebra/vector.ts";
import { simplexBijection } from "../../numerics/simplex.ts";
import { positions } from "../../numerics/spans.ts";
import { logFactorials } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { conjugateDensities } from "../conjugate.ts";
import { defineTarget, exactly } from "../contract.ts";
import { readData, storedData } from "../data-source.ts";
import { perCoordinate, positive, spread } from "../definition.ts";
import { countSimulationOption, countsOf, simulateCounts } from "./multinomial-counts.ts";

/** The parameters are the probabilities of all categories but the last. The likelihood has its multinomial coefficients. */
export const dirichletMultinomial = defineTarget({
  id: "dirichlet-multinomial",
  summary: "The probabilities behind multinomial counts, under a Dirichlet prior",
  options: z.strictObject({
    data: z
      .strictObject({
        ...storedData,
        simulate: countSimulationOption.optional().describe("Draw the data from the model"),
        columns: z.array(z.string()).min(2).optional().describe("One column a category; by default all of them"),
      })
      .describe("One vector of counts a row"),
    prior: z
      .strictObject({
        concentration: perCoordinate(positive).default(1).describe("One number, or one for each category"),
      })
      .prefault({})
      .describe("A Dirichlet distribution"),
  }),
  examples: [
    { data: { inline: { a: [2, 0], b: [1, 4], c: [0, 1] } }, prior: { concentration: [1, 2, 1.5] } },
    { data: { simulate: { rows: 4, trials: 10, dimension: 5, probabilities: "prior" } } },
  ],
  build({ data, prior: { concentration } }, context) {
    const concentrationsFor = (categories: number): Float64Array =>
      spread(concentration, categories, "prior", "concentration");
    const table = readData(data, context, (simulation) => simulateCounts(simulation, concentrationsFor, context));
    const columns = atOption(["data", "columns"], () => countsOf(table, data.columns ?? table.names));
    const [concentrations, totals] = [concentrationsFor(columns.length), columns.map(sum)];
    const tempered = (temperature: number): Dirichlet => new Dirichlet(add(concentrations, totals, temperature));
    const [prior, posterior] = [tempered(0), tempered(1)];
    const observations = concatenate(columns);
    const trials = columns.reduce((left, right) => add(left, right));
    const logZ = logFactorials(trials) - logFactorials(observations) + posterior.logBeta - prior.logBeta;
    return {
      ...conjugateDensities(prior, posterior, logZ),
      observations,
      bijection: simplexBijection(prior.dimension),
      simplex: positions(prior.dimension),
      sampleTempered: (rng, count, temperature) => tempered(temperature).sample(rng, count),
      truth: () =>
        exactly({
          logZ,
          mean: posterior.moment("mean"),
          secondMoment: posterior.moment("secondMoment"),
          covariance: posterior.covariance().values,
        }),
    };
  },
});

import { z } from "zod";
import { defineEstimator } from "../contract.ts";
import { fromMixture } from "./loop.ts";
import { DRAWS_A_DIMENSION, mixtureRefit } from "./mixture-refit.ts";
import { checkPopulation, populationOptions } from "./options.ts";
import { runPopulation } from "./run.ts";
import { spendOnIterations } from "./sizes.ts";
import { startNeeds } from "./start.ts";

/** The fit draws the centres together, so the components need tails of their own that outlast the posterior's. */
const INFLATION = 1.5;

const { proposals, drawsEach } = populationOptions.shape;

export const mixturePmc = defineEstimator({
  id: "m-pmc",
  summary: "Mixture population Monte Carlo: one weighted EM step on a normal mixture after each batch of its draws",
  citation: "Cappé, Douc, Guillin, Marin and Robert (2008), Statistics and Computing 18",
  options: populationOptions.extend({
    proposals: proposals.unwrap().default(10).describe("The components at the start"),
    drawsEach: drawsEach.unwrap().default(50).describe("The draws of an iteration, divided by `proposals`"),
    adaptCovariances: z
      .boolean()
      .default(false)
      .describe(`Also refit the covariance of any component with ${DRAWS_A_DIMENSION} effective draws a dimension`),
  }),
  needs: ["logDensity"],
  needsFor: startNeeds,
  check: checkPopulation,
  budget: (evaluations, options) =>
    spendOnIterations(evaluations, options.start, options.proposals * options.drawsEach),
  run: (context, options) =>
    runPopulation(context, options, {
      inflation: INFLATION,
      allocate: fromMixture(options.proposals * options.drawsEach),
      denominator: "mixture",
      adapt: mixtureRefit(options.adaptCovariances),
    }),
});

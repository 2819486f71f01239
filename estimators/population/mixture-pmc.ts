import { z } from "zod";
import { freeDensity } from "../../numerics/bijection.ts";
import { bijectionFor } from "../../samplers/coordinates.ts";
import { defineEstimator } from "../contract.ts";
import { fromMixture, generations } from "./loop.ts";
import { DRAWS_A_DIMENSION, mixtureRefit } from "./mixture-refit.ts";
import { checkPopulation, populationOptions } from "./options.ts";
import { pool } from "./pooling.ts";
import { iterationsOf, spendOnIterations } from "./sizes.ts";
import { firstProposals, startNeeds } from "./start.ts";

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
  run(context, options) {
    const bijection = bijectionFor(context.target, options.coordinates);
    const logDensity = freeDensity(context.target.logDensity, bijection);
    const batches = generations(
      () => logDensity,
      firstProposals(context, options, INFLATION),
      {
        iterations: iterationsOf(options, context.sampleSize),
        allocate: fromMixture(options.proposals * options.drawsEach),
        denominator: "mixture",
        weightFloor: options.weightFloor,
        adapt: mixtureRefit(options.adaptCovariances),
      },
      context.rng,
    );
    return pool(batches, { dimension: context.target.dimension, bijection }, options);
  },
});

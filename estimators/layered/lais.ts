import { z } from "zod";
import { freeDensity } from "../../numerics/bijection.ts";
import { bijectionFor } from "../../samplers/coordinates.ts";
import { defineEstimator } from "../contract.ts";
import { pool, poolingOptions } from "../population/pooling.ts";
import { chainLength, checkLength, lengthOptions, spendOnLayers } from "./lengths.ts";
import { checkLower, lowerCost, lowerLayer, lowerOptions } from "./lower-layer.ts";
import { checkUpper, sharedPaths, upperNeeds, upperOptions } from "./upper-layer.ts";

/** Table 3 of Llorente et al. (2022). Given the chains, new draws make Z unbiased, however badly those mix. */
export const lais = defineEstimator({
  id: "lais",
  summary: "Layered adaptive importance sampling: Markov chains give the centres of normal proposals",
  citation: "Martino, Elvira, Luengo and Corander (2017), Statistics and Computing 27; Llorente et al. (2022)",
  options: z.strictObject({
    ...upperOptions.shape,
    ...lowerOptions.shape,
    ...lengthOptions.shape,
    estimateCovariance: poolingOptions.shape.estimateCovariance,
  }),
  needs: ["logDensity"],
  needsFor: upperNeeds,
  check(options, space) {
    checkUpper(options, space);
    checkLower(options);
    checkLength(options);
  },
  budget: spendOnLayers,
  run(context, options) {
    const { target, rng } = context;
    const bijection = bijectionFor(target, options.coordinates);
    const iterations = chainLength(context, options, lowerCost(options));
    const paths = sharedPaths(context, options, iterations, options.source === "recycled");
    const sample = lowerLayer(paths, freeDensity(target.logDensity, bijection), options, rng);
    const space = { dimension: target.dimension, bijection };
    return pool([{ iteration: 1, ...sample }], space, { warmUp: 0, estimateCovariance: options.estimateCovariance });
  },
});

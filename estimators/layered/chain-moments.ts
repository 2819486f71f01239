import { bijectionFor } from "../../samplers/coordinates.ts";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { pool, poolingOptions } from "../population/pooling.ts";
import { chainLength, checkLength, lengthOptions, spendOnLayers } from "./lengths.ts";
import { checkUpper, sharedPaths, upperNeeds, upperOptions } from "./upper-layer.ts";

const FIXED = { chainTarget: { use: "posterior" }, drawsEach: 1 } as const;

/** The upper layer alone, as a baseline. `mc` on a sampler that tunes itself is the way to use such chains in earnest. */
export const parallelMetropolis = defineEstimator({
  id: "parallel-mh",
  summary: "The plain moments of the states of independent Metropolis chains, which are not tuned",
  citation: "Llorente, Curbelo, Martino, Elvira and Delgado (2022), Applied Mathematical Modelling 111, section 9",
  options: upperOptions
    .omit({ chainTarget: true })
    .extend({ ...lengthOptions.shape, estimateCovariance: poolingOptions.shape.estimateCovariance }),
  needs: ["logDensity"],
  needsFor: (options) => upperNeeds({ ...options, ...FIXED }),
  check(options, space) {
    checkUpper({ ...options, ...FIXED }, space);
    checkLength({ ...options, ...FIXED });
  },
  budget: (evaluations, options) => spendOnLayers(evaluations, { ...options, ...FIXED }),
  run(context, given) {
    const { target } = context;
    const options = { ...given, ...FIXED };
    const points = sharedPaths(context, options, chainLength(context, options, 0)).states.free;
    const { mean, secondMoment, covariance } = pool(
      [{ iteration: 1, points, logWeights: new Float64Array(points.rows) }],
      { dimension: target.dimension, bijection: bijectionFor(target, options.coordinates) },
      { warmUp: 0, estimateCovariance: options.estimateCovariance },
    );
    return { mean, secondMoment, covariance };
  },
});

export const parallelHamiltonian = definePreset(parallelMetropolis, {
  id: "hmc",
  summary: "The plain moments of the states of independent Hamiltonian chains, which are not tuned",
  options: { move: { use: "hmc" } },
});

export const metropolisWithinGibbs = definePreset(parallelMetropolis, {
  id: "mh-within-gibbs",
  summary: "The plain moments of the states of chains that take a Metropolis step in each coordinate in turn",
  options: { move: { use: "mh-within-gibbs" } },
});

import { z } from "zod";
import { freeDensity } from "../../numerics/bijection.ts";
import { conditionalWalk } from "../../samplers/chains/conditional-walk.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import { approximationFrom } from "../../samplers/location-scale/normal-approximation.ts";
import { fitOption } from "../../samplers/location-scale/rules.ts";
import { count } from "../../targets/definition.ts";
import { laplaceValue } from "../asymptotic/laplace-value.ts";
import { defineEstimator } from "../contract.ts";
import { logProduct } from "../log-mean.ts";
import { shareEqually } from "../proposal-budget.ts";
import { bandwidthOption, logKernelDensity } from "./kernel-density.ts";

/** The posterior density at the centre c is p(c₁) p(c₂ | c₁) p(c₃ | c₁, c₂) and so on. Each factor has its own draws. */
export const chibKde = defineEstimator({
  id: "chib-kde",
  summary: "Chib's formula without full conditionals: kernel densities from Metropolis runs on ever fewer coordinates",
  citation:
    "Chib (1995); DiCiccio, Kass, Raftery and Wasserman (1997), Journal of the American Statistical Association 92",
  options: z.strictObject({
    fit: fitOption.default("mean-covariance"),
    coordinates: coordinatesOption,
    block: count.default(1).describe("The coordinates in each factor: more make fewer runs, and rougher densities"),
    bandwidth: bandwidthOption,
    draws: count.optional().describe("The steps of all reduced runs together; by default the sampler's draws for each"),
  }),
  needs: ["posteriorDraws", "logDensity"],
  example: { options: { bandwidth: 2 } },
  budget: shareEqually,
  run(context, { block, bandwidth, draws: steps, ...choice }) {
    const { target, rng, sampleSize } = context;
    const { normal, draws } = approximationFrom(context, choice);
    const { centre } = normal.shape;
    const logDensity = freeDensity(target.logDensity, bijectionFor(target, choice.coordinates));
    const blocks = Math.ceil(target.dimension / block);
    const length = steps === undefined ? sampleSize : steps / (blocks - 1);

    const factors = Array.from({ length: blocks }, (_, index) => {
      const moving = [...centre.keys()].slice(index * block);
      const sample =
        index === 0 ? draws : conditionalWalk(logDensity, { through: centre, moving }, normal.shape, rng, length);
      const at = centre.subarray(index * block, (index + 1) * block);
      return logKernelDensity(sample, [...at.keys()], at, bandwidth);
    });
    const { value, stdError } = logProduct(...factors);
    return { logZ: { value: laplaceValue(context, choice).height - value, stdError } };
  },
});

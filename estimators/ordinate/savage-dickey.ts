import { atOption, OptionError } from "../../errors/option-error.ts";
import { freeDensity, freePoints } from "../../numerics/bijection.ts";
import { evaluate } from "../../numerics/density.ts";
import { gather } from "../../numerics/linear-algebra/vector.ts";
import { conditionalWalk, onSlice } from "../../samplers/chains/conditional-walk.ts";
import { approximationFrom } from "../../samplers/location-scale/normal-approximation.ts";
import { givenDensity, givenOptions } from "../../samplers/proposals/fixed.ts";
import { logWeights } from "../../samplers/weights.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { type Factor, logMean, logProduct } from "../log-mean.ts";
import { shareEqually } from "../proposal-budget.ts";
import { bandwidthOption, logKernelDensity } from "./kernel-density.ts";
import { nullOptions, nullSlice } from "./null-hypothesis.ts";

/**
 * The Bayes factor for ω = ω₀ against the target is p(ω₀ | y) / π(ω₀), if the null model's prior on the other
 * parameters ψ is π(ψ | ω₀). For any other prior π₀, the mean of π₀(ψ) / π(ω₀, ψ) given ω₀ and y replaces 1 / π(ω₀).
 */
export const savageDickey = defineEstimator({
  id: "savage-dickey",
  summary: "The Bayes factor of a nested model against the target, by the ratio of kernel densities at the null value",
  citation: "Dickey (1971); Verdinelli and Wasserman (1995), Journal of the American Statistical Association 90",
  options: nullOptions.extend({
    nullPrior: givenOptions
      .optional()
      .describe("The null model's own prior on the other parameters, in unconstrained coordinates"),
    bandwidth: bandwidthOption,
    draws: ownDrawsOption,
  }),
  needs: ["posteriorDraws"],
  needsFor: ({ nullPrior }) => (nullPrior ? (["logDensity", "logPrior"] as const) : (["samplePrior"] as const)),
  check(options, space) {
    const [{ nullPrior }, { moving }] = [options, nullSlice(options, space)];
    if (!nullPrior) return;
    if (moving.length === 0) throw new OptionError(["nullPrior"], "The null model has no parameters left.");
    atOption(["nullPrior"], () => givenDensity(nullPrior, moving.length));
  },
  example: {
    // Given the one observation, the mean is N(1/2, 1/2) where it was N(0, 1). The null model keeps N(0, 1) for the other.
    target: {
      use: "gaussian-mean",
      data: { inline: { a: [1], b: [-2] } },
      truth: { logNullBayesFactor: Math.LN2 / 2 - 1 / 4 },
    },
    options: { nullPrior: {} },
  },
  budget: (evaluations, { nullPrior }) => (nullPrior ? shareEqually(evaluations) : { sampling: evaluations }),
  run(context, { nullPrior, bandwidth, draws: size = context.sampleSize, ...hypothesis }) {
    const { target, rng } = context;
    const { bijection } = target;
    const slice = nullSlice(hypothesis, target);
    const at = gather(slice.through, slice.held);
    const { normal, draws } = approximationFrom(context, { fit: "mean-covariance" });

    const logReciprocalPrior = (): Factor => {
      if (nullPrior) {
        const given = conditionalWalk(freeDensity(target.logDensity, bijection), slice, normal.shape, rng, size);
        const own = evaluate(givenDensity(nullPrior, slice.moving.length).logDensity, given.points);
        const joint = evaluate(onSlice(freeDensity(target.logPrior, bijection), slice), given.points);
        return logMean(logWeights(own, joint), given);
      }
      const drawn = target.samplePrior(rng, size);
      const points = freePoints(drawn, bijection);
      const { value, stdError } = logKernelDensity({ points }, slice.held, at, bandwidth);
      return { value: -value, stdError };
    };
    return { logNullBayesFactor: logProduct(logKernelDensity(draws, slice.held, at, bandwidth), logReciprocalPrior()) };
  },
});

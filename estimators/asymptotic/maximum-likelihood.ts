import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { constrainedPoints } from "../../numerics/bijection.ts";
import { evaluate, type LogDensity } from "../../numerics/density.ts";
import { maximise } from "../../numerics/optimisation/bfgs.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { type Context, defineStage } from "../../samplers/stage.ts";
import { startingPoint } from "../../samplers/starting-points.ts";
import { count } from "../../targets/definition.ts";

const starts = count.default(8).describe("Searches from random points, of which the highest is taken");

export const maximumOptions = z.strictObject({
  maximum: z.enum(["search", "best-draw"]).default("search").describe("Where the highest likelihood comes from"),
  starts,
});

type MaximumOptions = z.output<typeof maximumOptions>;

export function maximumNeeds(options: MaximumOptions): ("logPrior" | "logLikelihood" | "posteriorLikelihoods")[] {
  return options.maximum === "search" ? ["logPrior", "logLikelihood"] : ["posteriorLikelihoods"];
}

export function highestLogLikelihood(context: Context<"posteriorLikelihoods">, options: MaximumOptions): number {
  return options.maximum === "search"
    ? context.shared(search, { starts: options.starts })
    : maximum(context.draws.logLikelihood);
}

const search = defineStage({
  id: "maximum-likelihood",
  per: "cell",
  options: z.strictObject({ starts }),
  needs: ["logPrior", "logLikelihood"],
  prefers: ["samplePrior"],
  run({ target, rng }, options): number {
    const { bijection } = target;
    // Within the prior's support, and with no Jacobian: a likelihood is not a density of the parameters.
    const logDensity: LogDensity = (free, out) => {
      const points = constrainedPoints(free, bijection);
      target.logLikelihood(points, out);
      for (const [index, prior] of evaluate(target.logPrior, points).entries())
        if (prior === -Infinity) out[index] = prior;
    };
    const ends = Array.from({ length: options.starts }, () =>
      maximise({ logDensity }, startingPoint(target, bijection, logDensity, rng)),
    );
    const highest = maximum(ends.map(({ value }) => value));
    if (ends.some(({ value, converged }) => converged && value > highest - 1e-6)) return highest;
    throw new Failure("not-converged", "The search for the highest likelihood did not converge; it may have no bound.");
  },
});

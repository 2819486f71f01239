import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { givenDensity, givenOptions } from "../../samplers/proposals/fixed.ts";
import type { Space } from "../../targets/contract.ts";
import { count, countFromZero, positive } from "../../targets/definition.ts";
import { covarianceFrom, covarianceOption } from "../../targets/gaussian/covariance-option.ts";

export const CITATION = "Rischard, Jacob and Pillai (2018), Unbiased estimation of log normalizing constants";

const walkOptions = z.strictObject({
  coupling: z
    .enum(["reflection", "maximal"])
    .default("reflection")
    .describe("Proposals that do not coincide mirror each other, or are independent"),
  fit: z
    .enum(["mode-hessian", "maximum-likelihood"])
    .default("mode-hessian")
    .describe("The normal approximation is at the peak of the posterior, or of the likelihood"),
  relativeScale: positive
    .optional()
    .describe("Of the steps, in that normal's deviations; by default 2.38 / √dimension"),
  start: givenOptions
    .pick({ mean: true, covariance: true })
    .optional()
    .describe("The normal that chains start from, in unconstrained coordinates; by default the approximation"),
  stepCovariance: covarianceOption
    .optional()
    .describe("The steps' covariance in those coordinates, in place of `relativeScale`"),
});

export type WalkOptions = z.output<typeof walkOptions>;

/** What the three estimators share. */
export const couplingOptions = z.strictObject({
  replicates: count.optional().describe("Independent pairs of chains that are averaged; by default 100"),
  evaluations: count
    .optional()
    .describe("In place of replicates: the steps of all chains, pilots included, on average"),
  walk: walkOptions
    .optional()
    .describe("The coupled random walk. Without this, a Gibbs sampler is used if the target has one"),
  warmUp: countFromZero
    .optional()
    .describe("k, the first step that is averaged; by default from the pilots' meeting times"),
  iterations: countFromZero.optional().describe("m, the last step that is averaged; by default about five times k"),
  caution: positive.default(2).describe("The default k is this multiple of the meeting times' 99% quantile"),
  pilots: count.optional().describe("Meeting times drawn for tuning, at each temperature; by default up to 100"),
  mostSteps: count.default(100_000).describe("Chains that have not met after this many steps are a failure"),
});

export type CouplingOptions = z.output<typeof couplingOptions>;

export const DEFAULT_WALK: WalkOptions = walkOptions.parse({});

export function checkCoupling(options: CouplingOptions, { dimension }: Space): void {
  const {
    replicates,
    evaluations,
    warmUp,
    iterations,
    walk: { start, stepCovariance, relativeScale } = DEFAULT_WALK,
  } = options;
  if (replicates && evaluations)
    throw new OptionError(["replicates"], "Give replicates, or else evaluations or a budget.");
  if (iterations !== undefined && !(warmUp !== undefined && warmUp <= iterations))
    throw new OptionError(["iterations"], "This needs a warmUp that is no greater.");
  if (stepCovariance !== undefined && relativeScale !== undefined)
    throw new OptionError(["walk", "relativeScale"], "Give either this or stepCovariance.");
  if (stepCovariance !== undefined) covarianceFrom(stepCovariance, dimension, "walk", "stepCovariance");
  if (start) atOption(["walk", "start"], () => givenDensity(givenOptions.parse(start), dimension));
}

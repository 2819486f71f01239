import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import type { View } from "../../samplers/stage.ts";
import { temperaturesOption } from "../../samplers/temperatures.ts";
import { count } from "../../targets/definition.ts";
import { checkCoupling, couplingOptions, type WalkOptions } from "./options.ts";
import { PATH_NEEDS, type PathName, type PathNeed } from "./paths.ts";
import { walkNeeds } from "./walks.ts";

export const pathOptions = couplingOptions.extend({
  path: z
    .enum(["laplace", "geometric", "covariate-scaling", "validation-tempering", "own"])
    .default("laplace")
    .describe("From a normal approximation, from the prior, by scaling or tempering observations, or the target's own"),
  validation: z
    .array(count)
    .min(1)
    .optional()
    .describe("Rows, from 1, to scale or temper. The estimate is then logPredictive: their density given the others"),
  ladder: z
    .union([z.enum(["uniform", "logarithmic"]), temperaturesOption])
    .optional()
    .describe("The pilots' temperatures; by default logarithmic on a path from the prior, and otherwise uniform"),
  temperatureProposal: z
    .enum(["tuned", "uniform"])
    .default("tuned")
    .describe("Temperatures are drawn in proportion to the root mean square of the pilots' slopes, or uniformly"),
  slopePilots: count.optional().describe("Replicates at each temperature that tune it; by default up to 20"),
  centre: z
    .boolean()
    .default(true)
    .describe("Take the pilots' estimate out of the slope, so that a constant in the likelihood adds no variance"),
  refit: z.boolean().default(false).describe("Fit the walk's start and steps to pilots' moments at each temperature"),
});

export type PathOptions = z.output<typeof pathOptions>;

export function pathNeeds(options: { path: PathName; walk?: WalkOptions }): PathNeed[] {
  return [...PATH_NEEDS[options.path], ...walkNeeds(options)];
}

export function heldOutOf({ validation }: PathOptions): number[] | undefined {
  return validation?.map((row) => row - 1);
}

export function checkKernel({ path, walk }: { path: PathName; walk?: WalkOptions }): void {
  if (path === "covariate-scaling" && walk) throw new OptionError(["walk"], "This path has only a Gibbs sampler.");
}

export function checkPath(options: PathOptions, target: View<never, "dataSubsets" | "validationTempering">): void {
  checkCoupling(options, target);
  checkKernel(options);
  const { path, validation, walk, refit } = options;
  const isSwept =
    path === "covariate-scaling" || (path === "validation-tempering" && target.validationTempering && !walk);
  if (refit && isSwept) throw new OptionError(["refit"], "A Gibbs sampler has nothing to refit.");
  if (!validation) {
    if (path === "validation-tempering") throw new OptionError(["path"], "This path needs the rows under validation.");
    return;
  }
  if (path !== "covariate-scaling" && path !== "validation-tempering")
    throw new OptionError(["validation"], "Only covariate-scaling and validation-tempering hold rows out.");
  const size = target.dataSubsets?.size ?? 0;
  if (validation.some((row) => row > size) || new Set(validation).size < validation.length || validation.length >= size)
    throw new OptionError(["validation"], `Expected different rows from 1 to ${size}, and not all of them.`);
}

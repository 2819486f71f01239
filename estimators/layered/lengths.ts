import type { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import type { Context } from "../../samplers/stage.ts";
import { count } from "../../targets/definition.ts";
import type { Spending } from "../contract.ts";
import { checkSizes, iterationsOf, sizeOptions, spentOnStart } from "../population/sizes.ts";
import { chainTargetCost } from "./chain-targets.ts";
import { moveCost } from "./move-options.ts";
import type { UpperOptions } from "./upper-layer.ts";

export const lengthOptions = sizeOptions.omit({ drawsEach: true }).extend({
  evaluations: count
    .optional()
    .describe("What both layers spend, in place of `draws` or `iterations`; a budget sets it"),
});

type Options = z.output<typeof lengthOptions> & UpperOptions & { readonly drawsEach: number };

export function checkLength(options: Options): void {
  checkSizes({ ...options, proposals: options.chains });
  if (options.evaluations === undefined || (options.draws ?? options.iterations) === undefined) return;
  const other = options.draws === undefined ? "iterations" : "draws";
  throw new OptionError([other], "The evaluations, or the budget, set this. Remove one of the two.");
}

/** The cost of an iteration depends on the target, so a budget is only handed on. */
export function spendOnLayers(evaluations: number, { start }: UpperOptions): Spending<{ evaluations: number }> {
  const sampling = spentOnStart(evaluations, start);
  return { sampling, options: { evaluations: Math.max(1, evaluations - sampling) } };
}

/** T, with the warm-up. `lowerCost` is the evaluations that follow from each state that is kept. */
export function chainLength(
  { target, sampleSize }: Context<"dataSubsets">,
  options: Options,
  lowerCost: number,
): number {
  const { evaluations, chains, warmUp, move, chainTarget } = options;
  const sizes = { ...options, proposals: chains };
  if (evaluations === undefined) return iterationsOf(sizes, sampleSize);
  const stepCost = moveCost(move, target.dimension) * chainTargetCost(chainTarget, target);
  const affordable = Math.floor((evaluations / chains + warmUp * lowerCost) / (stepCost + lowerCost));
  return iterationsOf({ ...sizes, iterations: Math.max(1, affordable) }, sampleSize);
}

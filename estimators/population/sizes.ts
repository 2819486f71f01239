import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { count } from "../../targets/definition.ts";
import { ownDrawsOption, type Spending } from "../contract.ts";

export const sizeOptions = z.strictObject({
  drawsEach: count.default(1).describe("The draws of an iteration for each proposal, K"),
  draws: ownDrawsOption,
  iterations: count.optional().describe("T, in place of `draws`; by default as many whole ones as those allow"),
});

type Sizes = z.output<typeof sizeOptions> & { readonly proposals: number; readonly warmUp?: number };

/** The part of a budget that goes to the sampler, when the proposals start from its draws. */
const SAMPLER_SHARE = 0.25;

export function checkSizes(sizes: Sizes): void {
  const { proposals, drawsEach, draws, iterations } = sizes;
  if (draws !== undefined && iterations !== undefined) {
    throw new OptionError(["draws"], "The iterations, or the budget, set this. Remove one of the two.");
  }
  if (draws !== undefined && draws < proposals * drawsEach) {
    throw new OptionError(["draws"], `One iteration takes ${proposals * drawsEach} draws.`);
  }
  const stated = draws ?? iterations;
  if (stated !== undefined) iterationsOf(sizes, stated);
}

export function iterationsOf(
  { proposals, drawsEach, draws, iterations, warmUp = 0 }: Sizes,
  sampleSize: number,
): number {
  const total = iterations ?? Math.max(1, Math.floor((draws ?? sampleSize) / (proposals * drawsEach)));
  if (warmUp < total) return total;
  throw new OptionError(["warmUp"], `This leaves none of the ${total} iterations for the estimate.`);
}

export function spentOnStart(evaluations: number, start: unknown): number {
  return start === "posterior" ? Math.ceil(SAMPLER_SHARE * evaluations) : 0;
}

/** `cost` is the evaluations of one iteration. */
export function spendOnIterations(evaluations: number, start: unknown, cost: number): Spending<{ iterations: number }> {
  const sampling = spentOnStart(evaluations, start);
  return { sampling, options: { iterations: Math.max(1, Math.floor((evaluations - sampling) / cost)) } };
}

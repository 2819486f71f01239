import { z } from "zod";
import { count, countFromZero } from "../../targets/definition.ts";
import { drawsOption } from "../contract.ts";

/** What the samplers built on a random walk have in common. */
export const chainOptions = z.strictObject({
  draws: drawsOption,
  chains: count.max(1000).default(4).describe("Independent chains at each temperature, which share the draws"),
  warmUp: countFromZero.optional().describe("Tuning steps of each chain; by default 100 a dimension, and 500 at least"),
  until: z
    .strictObject({
      rHat: z.number().gt(1).default(1.1).describe("The bound on every parameter at every temperature"),
      mostRounds: count.default(10).describe("The most warm-ups; a run that needs more fails as not converged"),
    })
    .optional()
    .describe("Repeat the warm-up until the split R-hat of its second half is below a bound"),
  acceptance: z
    .number()
    .gt(0)
    .lt(1)
    .optional()
    .describe("The share of steps to accept; by default the best, which falls from 0.44 to 0.234 with the dimension"),
  thin: count.default(1).describe("Steps from one kept draw to the next"),
});

export type ChainOptions = z.output<typeof chainOptions>;

/** Divides the steps at one temperature: a quarter go to the warm-up. */
export function spendSteps(steps: number, { chains, thin }: ChainOptions): { warmUp: number; draws: number } {
  const warmUp = Math.floor(steps / (4 * chains));
  return { warmUp, draws: Math.max(1, Math.floor((steps - warmUp * chains) / thin)) };
}

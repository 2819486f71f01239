import { z } from "zod";
import type { Context } from "../../samplers/stage.ts";
import { temperaturesOption } from "../../samplers/temperatures.ts";
import { count, positive } from "../../targets/definition.ts";
import { EXACT_MOMENTS, optimalLadder } from "./optimal-ladder.ts";

/** From s = i / intervals to a temperature, by where the rungs crowd (Calderhead and Girolami 2009, table 2). */
const SPACINGS = {
  uniform: (s: number): number => s,
  prior: (s: number, power: number): number => s ** power,
  posterior: (s: number, power: number): number => 1 - (1 - s) ** power,
  centred: (s: number, power: number): number => (1 + Math.sign(2 * s - 1) * Math.abs(2 * s - 1) ** power) / 2,
  extremes: (s: number, power: number): number => (s <= 0.5 ? (2 * s) ** power / 2 : 1 - (2 - 2 * s) ** power / 2),
};

export const ladderOptions = z.strictObject({
  ladder: z
    .union([z.enum(["prior", "uniform", "posterior", "centred", "extremes", "optimal"]), temperaturesOption])
    .default("prior")
    .describe("Where the temperatures crowd, or the temperatures themselves. The optimal ladder needs exact moments"),
  intervals: count.max(100_000).default(30).describe("One fewer than the temperatures"),
  power: positive.default(5).describe("How strongly they crowd: the prior ladder is (i / intervals)^power"),
});

type Ladder = z.output<typeof ladderOptions>;

export function ladderNeeds({ ladder }: Ladder): typeof EXACT_MOMENTS | [] {
  return ladder === "optimal" ? EXACT_MOMENTS : [];
}

export function intervalsOf({ ladder, intervals }: Ladder): number {
  return Array.isArray(ladder) ? ladder.length - 1 : intervals;
}

export function temperaturesOf(
  { ladder, intervals, power }: Ladder,
  context: Pick<Context<never>, "shared">,
): number[] {
  if (Array.isArray(ladder)) return ladder;
  if (ladder === "optimal") return context.shared(optimalLadder, { intervals });
  return Array.from({ length: intervals + 1 }, (_, index) => SPACINGS[ladder](index / intervals, power));
}

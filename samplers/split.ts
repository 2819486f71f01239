import { z } from "zod";
import { type Draws, half } from "./draws.ts";

/** Fitting to the draws that are averaged biases log Z by about -d(d + 3) / 2T, for T draws in d dimensions. */
export const splitOption = z
  .union([z.boolean(), z.literal("another-chain")])
  .describe(
    "Fit on one half of the draws and average over the other; false uses the same draws for both, and another-chain " +
      "fits on a second run of the sampler",
  );

export type Split = z.output<typeof splitOption>;

/** What the fit is made from. A method that also averages needs the posterior draws in any case. */
export function splitNeeds({ split }: { split: Split }): ["posteriorDraws" | "otherDraws"] {
  return [split === "another-chain" ? "otherDraws" : "posteriorDraws"];
}

export function fittedDraws<Sample extends Draws>(
  { draws, otherDraws }: { draws: Sample; otherDraws: Draws },
  split: Split,
): Sample {
  return (split === "another-chain" ? otherDraws : split ? half(draws, "first") : draws) as Sample;
}

export function averagedDraws<Sample extends Draws>(draws: Sample, split: Split): Sample {
  return split === true ? (half(draws, "second") as Sample) : draws;
}

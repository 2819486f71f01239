import { z } from "zod";
import type { Random } from "../../numerics/random/random.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { count, positive } from "../../targets/definition.ts";
import type { PartitionChain, RegionRange } from "../../targets/networks/partition.ts";
import type { Contours } from "./contours.ts";
import type { Visits } from "./visits.ts";

export const stageOptions = z.strictObject({
  firstGain: positive.default(0.1).describe("In the first stage, a visit multiplies a weight by one plus this, δ"),
  lastGain: positive.default(1e-5).describe("log(1 + δ) halves from stage to stage, while δ is at least this"),
  firstSteps: count.optional().describe("The length of the first stage, in place of `draws`"),
  growth: z.number().min(1).default(1.5).describe("Each stage is this many times as long as the one before"),
  stability: z
    .strictObject({
      batch: count.describe("The steps between checks"),
      below: positive.describe("The mean relative change in the regions' frequencies that counts as stable"),
    })
    .optional()
    .describe("End a stage early, once its frequencies are stable"),
});

type StageOptions = z.output<typeof stageOptions>;

export interface ContourStage {
  /** log(1 + δ). */
  readonly logFactor: number;
  readonly steps: number;
  readonly stability?: StageOptions["stability"];
}

/** Without `firstSteps`, the lengths add up to about `total`. */
export function stagesOf(options: StageOptions, total: number): ContourStage[] {
  const { firstGain, lastGain, firstSteps, growth, stability } = options;
  const logFactors: number[] = [];
  for (let each = Math.log1p(firstGain); each >= Math.log1p(lastGain); each /= 2) logFactors.push(each);
  const first = firstSteps ?? total / sum(logFactors.map((_, stage) => growth ** stage));
  return logFactors.map((logFactor, stage) => ({
    logFactor,
    steps: Math.max(1, Math.round(first * growth ** stage)),
    stability,
  }));
}

/** After every step, accepted or not, the weight of the place that the chain is in rises. */
export function runStage(
  { logFactor, steps, stability }: ContourStage,
  chain: PartitionChain,
  contours: Contours,
  visits: Visits,
  [first, last]: RegionRange,
  rng: Random,
): void {
  const batch = stability?.batch ?? steps;
  let earlier: Float64Array | undefined;
  for (let done = 0; done < steps; done += batch) {
    for (let left = Math.min(batch, steps - done); left > 0; left--) {
      contours.step(chain, rng);
      contours.raise(chain.current, logFactor);
      visits.record(chain.current);
    }
    const frequencies = visits.frequencies().visits.subarray(first, last + 1);
    if (stability && earlier && instability(earlier, frequencies) < stability.below) return;
    earlier = frequencies;
  }
}

/** The statistic S of Liang (2005), section 2.1, in which 0 / 0 is 1. */
export function instability(earlier: Float64Array, later: Float64Array): number {
  return sum(later.map((each, at) => (each === earlier[at] ? 0 : Math.abs(each / earlier[at] - 1)))) / later.length;
}

import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { OptionError } from "../../errors/option-error.ts";
import type { Random } from "../../numerics/random/random.ts";
import { positions } from "../../numerics/spans.ts";
import { minimum, sum } from "../../numerics/statistics/moments.ts";
import { count, definePreset } from "../../targets/definition.ts";
import type { Partition, PartitionChain, RegionRange } from "../../targets/networks/partition.ts";
import { defineEstimator } from "../contract.ts";
import { Contours } from "./contours.ts";
import { EXAMPLE_SPACE } from "./example.ts";
import { STEPS_A_DRAW, stepsOption, unitFactorOption } from "./options.ts";
import { sharesOf } from "./shares.ts";
import { type ContourStage, runStage, stageOptions, stagesOf } from "./stages.ts";
import { Visits } from "./visits.ts";

/** The length of the pilot that places the bands, as a share of the stages'. */
const PILOT = 0.1;

const options = stageOptions.extend({
  draws: stepsOption,
  unitFactor: unitFactorOption,
  bands: count.default(1).describe("Split each region into this many bands of energy, over the range of a pilot"),
  edges: z
    .array(z.number())
    .min(1)
    .optional()
    .describe("The energies, minus log mass, between bands; in place of `bands`"),
  regionsAtOnce: count
    .min(2)
    .optional()
    .describe("Run on this many regions at a time, and join the runs where they overlap"),
  flatness: z
    .number()
    .min(0)
    .max(1)
    .default(0.1)
    .describe("Fail if a region gets less than this part of an equal share of the last stage"),
});

type Options = z.output<typeof options>;

/** A Wang-Landau chain, which learns the weights under which it visits all regions alike: their evidences. */
export const contourMc = defineEstimator({
  id: "contour-mc",
  summary: "Contour Monte Carlo: the shares of rival models in their total evidence, by one self-weighting chain",
  citation: "Liang (2005), section 2",
  options,
  needs: ["partition"],
  example: { target: EXAMPLE_SPACE },
  check({ draws, firstSteps, firstGain, lastGain, edges = [] }) {
    if (draws && firstSteps) throw new OptionError(["firstSteps"], "`draws` or a budget sets the lengths already.");
    if (lastGain > firstGain) throw new OptionError(["lastGain"], "This must not exceed `firstGain`.");
    if (edges.some((edge, at) => edge <= edges[at - 1])) throw new OptionError(["edges"], "These must ascend.");
  },
  budget: (evaluations, { bands, edges }) => ({
    options: { draws: Math.ceil(evaluations / (bands > 1 && !edges ? 1 + PILOT : 1)) },
  }),
  run({ target: { partition }, rng, sampleSize }, settings) {
    const ranges = overlappingRanges(partition.regions, settings.regionsAtOnce);
    const stages = stagesOf(settings, (settings.draws ?? STEPS_A_DRAW * sampleSize) / ranges.length);
    const runs = ranges.map((range) => learnWeights(partition, range, stages, settings, rng));

    const logEvidences = new Float64Array(partition.regions);
    for (const [index, [first, last]] of ranges.entries()) {
      const { logWeights } = runs[index];
      for (let region = first + 1; region <= last; region++) {
        logEvidences[region] = logEvidences[first] + logWeights[region] - logWeights[first];
      }
    }
    return {
      ...sharesOf(logEvidences, partition),
      ...(runs.length === 1 ? runs[0].visits.frequencies() : {}),
      diagnostics: {
        flatness: minimum(runs.map(({ flatness }) => flatness)),
        jumps: minimum(runs.map(({ visits }) => visits.jumps)),
      },
    };
  },
});

export const contourMcEnergy = definePreset(contourMc, {
  id: "contour-mc-energy",
  summary: "Contour Monte Carlo with a weight for each model and band of energy",
  citation: "Liang (2005), equation 5.1",
  options: { bands: 4 },
});

function overlappingRanges(regions: number, window = regions): RegionRange[] {
  const ranges: RegionRange[] = [[0, Math.min(window, regions) - 1]];
  for (let first = window - 1; first < regions - 1; first += window - 1) {
    ranges.push([first, Math.min(first + window, regions) - 1]);
  }
  return ranges;
}

/** The moves are tuned in the first half of the stages. `visits` and `flatness` are those of the last. */
function learnWeights(
  partition: Partition,
  range: RegionRange,
  stages: readonly ContourStage[],
  settings: Options,
  rng: Random,
): { logWeights: Float64Array; visits: Visits; flatness: number } {
  const chain = partition.start(rng, range);
  const byRegion = Contours.byRegion(partition, settings.unitFactor);
  const edges = settings.edges ?? pilotEdges(chain, byRegion, stages, settings.bands, rng);
  const contours = edges.length > 0 ? Contours.byBand(partition, edges) : byRegion;
  const tallies = stages.map((stage, index) => {
    if (index >= stages.length / 2) chain.freeze();
    const visits = new Visits(partition);
    runStage(stage, chain, contours, visits, range, rng);
    return visits;
  });

  const visits = tallies[tallies.length - 1];
  const own = visits.frequencies().visits.subarray(range[0], range[1] + 1);
  const flatness = minimum(own) * own.length;
  if (flatness < settings.flatness) {
    const region = range[0] + own.indexOf(minimum(own)) + 1;
    throw new Failure(
      "not-converged",
      `Region ${region} got ${flatness.toFixed(3)} of an equal share of the last stage. Raise \`draws\`.`,
    );
  }
  return { logWeights: contours.logTotals(), visits, flatness };
}

/** Bands of equal width, over the energies in the second half of a run at the first stage's gain. */
function pilotEdges(
  chain: PartitionChain,
  contours: Contours,
  stages: readonly ContourStage[],
  bands: number,
  rng: Random,
): number[] {
  if (bands === 1) return [];
  const length = Math.ceil(PILOT * sum(stages.map(({ steps }) => steps))) + 1;
  let [lowest, highest] = [Infinity, -Infinity];
  for (let step = 0; step < length; step++) {
    contours.step(chain, rng);
    contours.raise(chain.current, stages[0].logFactor);
    if (2 * step < length) continue;
    lowest = Math.min(lowest, -chain.current.logMass);
    highest = Math.max(highest, -chain.current.logMass);
  }
  return positions(bands - 1, 1).map((edge) => lowest + (edge * (highest - lowest)) / bands);
}

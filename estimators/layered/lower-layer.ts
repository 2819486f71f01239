import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { evaluate, type LogDensity } from "../../numerics/density.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { repeatedIndices } from "../../numerics/spans.ts";
import { weightedSample } from "../../samplers/proposals/weighted-sample.ts";
import { logWeights } from "../../samplers/weights.ts";
import { count } from "../../targets/definition.ts";
import { compressed } from "./compression.ts";
import { denominatorOption, logDenominators } from "./denominators.ts";
import type { Paths, UpperOptions } from "./upper-layer.ts";

export const lowerOptions = z.strictObject({
  source: z
    .enum(["fresh", "compressed", "recycled", "states"])
    .default("fresh")
    .describe(
      "What is weighed: draws about each state, draws of a mixture that sums the states up, or the chains' candidates. " +
        "Weighing the `states` themselves is a published mistake, and tends to neither Z nor the moments",
    ),
  drawsEach: count.default(1).describe("The new draws for each state, M"),
  denominator: denominatorOption,
  components: count
    .max(10_000)
    .default(20)
    .describe("The clusters of a compressed mixture, which is its own denominator"),
});

type Options = z.output<typeof lowerOptions> & Pick<UpperOptions, "move" | "chainTarget">;

export function checkLower(options: Options): void {
  const { source, drawsEach, denominator, move } = options;
  if (!drawsAnew(options) && drawsEach > 1) throw new OptionError(["drawsEach"], "This source makes no new draws.");
  if (source !== "recycled") return;
  if (move.use === "hmc") throw new OptionError(["source"], "The end of a Hamiltonian path has no known density.");
  if (move.use === "metropolis" && move.scale !== undefined) {
    throw new OptionError(["move", "scale"], "Recycled steps are the proposals. Set the estimator's own scale.");
  }
  if (move.use !== "metropolis" && denominator !== "own") {
    throw new OptionError(["denominator"], "A sweep's candidate has only its own density. Use `own`.");
  }
}

/** The evaluations of the posterior for each state. */
export function lowerCost(options: Options): number {
  return reusesDensities(options) ? 0 : options.drawsEach;
}

/** The weighted sample that the chains lead to. `logDensity` is the full posterior. */
export function lowerLayer(
  paths: Paths,
  logDensity: LogDensity,
  options: Options,
  rng: Random,
): { points: Matrix; logWeights: Float64Array } {
  const { source, drawsEach, denominator, components, move } = options;
  const proposals = new GaussianMixture(paths.states.free, paths.spread);
  if (source === "compressed") {
    const draws = drawsEach * proposals.centres.rows;
    const { points, logRatios } = weightedSample(logDensity, compressed(proposals, components, rng), rng, draws);
    return { points, logWeights: logRatios };
  }
  const visited = paths.candidates ?? paths.states;
  const points =
    source === "fresh" ? proposals.pointsFrom(rng, repeatedIndices(proposals.centres.rows, drawsEach)) : visited.free;
  const numerators = reusesDensities(options) ? visited.logDensity : evaluate(logDensity, points);
  const ofSweeps = move.use === "metropolis" ? undefined : paths.logProposalDensities;
  const denominators = ofSweeps ?? logDenominators(denominator, proposals, paths.chains, points);
  return { points, logWeights: logWeights(numerators, denominators) };
}

function drawsAnew({ source }: Options): boolean {
  return source === "fresh" || source === "compressed";
}

function reusesDensities({ source, move, chainTarget }: Options): boolean {
  if (chainTarget.use !== "posterior") return false;
  return source === "states" || (source === "recycled" && move.use === "metropolis");
}

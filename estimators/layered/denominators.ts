import { z } from "zod";
import { evaluate } from "../../numerics/density.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { gatherRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { repeatedIndices } from "../../numerics/spans.ts";
import { withoutRepeats } from "../population/loop.ts";
import { logOwnDensities } from "../population/own-densities.ts";

export const denominatorOption = z
  .enum(["own", "spatial", "temporal", "complete"])
  .default("spatial")
  .describe("A draw is weighed against its own proposal, or the mixture of its iteration, of its chain, or of all");

type Denominator = z.output<typeof denominatorOption>;

/**
 * Table 4 of Llorente et al. (2022). The proposals lie one whole chain after another. The points come in the same order,
 * equally many from each.
 */
export function logDenominators(
  denominator: Denominator,
  proposals: GaussianMixture,
  chains: number,
  points: Matrix,
): Float64Array {
  const { centres, spread } = proposals;
  const each = points.rows / centres.rows;
  if (denominator === "own") {
    return logOwnDensities(proposals, points, repeatedIndices(centres.rows, each));
  }
  const logs = new Float64Array(points.rows);
  for (const members of groups(denominator, chains, centres.rows / chains)) {
    const mixture = withoutRepeats(new GaussianMixture(gatherRows(centres, members), spread));
    const drawn = new Int32Array(members.length * each).map(
      (_, at) => members[Math.floor(at / each)] * each + (at % each),
    );
    const own = evaluate(mixture.logDensity, gatherRows(points, drawn));
    for (let at = 0; at < drawn.length; at++) logs[drawn[at]] = own[at];
  }
  return logs;
}

/** The proposals that make up each mixture. */
function groups(denominator: Exclude<Denominator, "own">, chains: number, length: number): Int32Array[] {
  const run = (size: number, first: number, stride: number): Int32Array =>
    new Int32Array(size).map((_, index) => first + index * stride);
  if (denominator === "spatial") return Array.from({ length }, (_, time) => run(chains, time, length));
  if (denominator === "temporal") return Array.from({ length: chains }, (_, chain) => run(length, chain * length, 1));
  return [run(chains * length, 0, 1)];
}

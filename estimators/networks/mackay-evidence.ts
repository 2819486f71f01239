import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import { Random } from "../../numerics/random/random.ts";
import { logGamma } from "../../numerics/special-functions.ts";
import { maximum, minimum, variance } from "../../numerics/statistics/moments.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { regularisedFit } from "./regularised-fit.ts";
import { sharesOf } from "./shares.ts";

export const mackayEvidence = defineEstimator({
  id: "mackay-evidence",
  summary: "MacKay's normal approximation to the evidence of each regression network, with fitted precisions",
  citation: "MacKay (1992), as in Liang (2005), equation 3.5",
  options: z.strictObject({
    starts: count.default(10).describe("The searches for each size, of which the highest evidence is kept"),
    iterations: count.default(100).describe("The most updates of the precisions in one search"),
    signs: z
      .enum(["exact", "printed"])
      .default("exact")
      .describe("The modes that H units make by changing sign: 2 to the power H, or H squared as the paper prints"),
  }),
  needs: ["regressionNetworks"],
  limit: "An approximation about one mode, under a prior whose precisions are fitted and not the target's",
  deterministic: true,
  example: {
    // One unit is monotone, and cannot follow this bump: it has no share under any prior.
    target: {
      use: "mlp-regression",
      data: {
        simulate: {
          rows: 40,
          hidden: [
            [2, 3],
            [-2, 3],
          ],
          output: [0, 1, -1],
          sd: 0.05,
        },
      },
      units: [1, 2],
      truth: { share: { value: [0, 1] } },
    },
    options: { starts: 4 },
  },
  run({ target: { regressionNetworks: networks } }, { starts, iterations, signs }) {
    const { partition, training } = networks;
    // Weak decay and little noise, so that a search does not begin by switching its units off.
    const initial = { decay: 0.1, noise: 10 / variance(training.response) };
    const searches = partition.units.map((size) => {
      const misfit = networks.misfit(size);
      // The starts are part of the method, so that one data set has one answer.
      const rng = new Random(`starts of ${size} units`);
      const values = Array.from({ length: starts }, () => times(rng.normals(new Float64Array(misfit.dimension)), 0.5))
        .flatMap((start) => regularisedFit(misfit, start, initial, iterations) ?? [])
        .map(({ logEvidence, determined }) => logEvidence + logWidths(determined, misfit.rows));
      if (values.length === 0) throw new Failure("not-converged", `No search with ${size} units settled.`);
      const logModes = logGamma(size + 1) + (signs === "exact" ? size * Math.LN2 : 2 * Math.log(size));
      return { logEvidence: maximum(values) + logModes, settled: values.length / starts };
    });
    return {
      ...sharesOf(
        Float64Array.from(searches, ({ logEvidence }) => logEvidence),
        partition,
      ),
      diagnostics: { settled: minimum(searches.map(({ settled }) => settled)) },
    };
  },
});

/** What integrating over the logs of the two precisions adds, up to a constant. */
function logWidths(determined: number, rows: number): number {
  return (Math.log(2 / determined) + Math.log(2 / (rows - determined))) / 2;
}

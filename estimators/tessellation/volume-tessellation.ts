import { z } from "zod";
import { add, gather, times } from "../../numerics/linear-algebra/vector.ts";
import { logSumExp } from "../../numerics/log-space.ts";
import type { Draws, DrawsWithLikelihood } from "../../samplers/draws.ts";
import { defineEstimator } from "../contract.ts";
import { bootstrapOption, bootstrapped } from "./bootstrap.ts";
import { flatExample } from "./flat-example.ts";
import { measureFunction } from "./measure-function.ts";
import { centralRows, massOption } from "./tails.ts";
import { tessellate, tessellationOptions } from "./tessellation.ts";

/** Z is the integral of prior times likelihood over a region, divided by its posterior probability (equation 14). */
export const volumeTessellation = defineEstimator({
  id: "volume-tessellation",
  summary: "Quadrature with the draws as its grid: the volume of each cell of a tree, times the density in it",
  citation: "Weinberg (2012), Bayesian Analysis 7",
  options: z.strictObject({
    ...tessellationOptions,
    mass: massOption,
    temperature: z
      .number()
      .positive()
      .max(1)
      .default(1)
      .describe("Tessellate draws with the likelihood to this power, which reach further into the tails"),
    bootstrap: bootstrapOption,
    table: z.boolean().default(false).describe("Hand over the measure function, as the table `measure`"),
  }),
  needs: [],
  needsFor: ({ temperature }) => [temperature === 1 ? "posteriorDraws" : "temperedDraws"],
  limit: "Off either way, by an amount that turns on the cell size; meaningless unless the draws far outnumber 2^d",
  example: flatExample,
  run(context, { mass, temperature, bootstrap, table, ...options }) {
    const { points, logDensity, logWeights } =
      temperature === 1 ? unweighted(context.draws) : untempered(context.tempered([temperature])[0], temperature);
    const logMass = (rows: Int32Array): number => logSumExp(gather(logWeights, rows));
    return bootstrapped(points.rows, bootstrap, context.rng, (rows) => {
      const kept = centralRows(points, logDensity, rows, mass);
      const tessellation = tessellate(points, logDensity, kept, options);
      return {
        logZ: tessellation.logIntegral - (logMass(kept) - logMass(rows)),
        diagnostics: { cells: tessellation.cells.length },
        tables: table ? { measure: measureFunction(tessellation) } : undefined,
      };
    });
  },
});

/** Points with the posterior's density, and the weights that make them a sample of it. */
type Weighted = Pick<Draws, "points" | "logDensity"> & { readonly logWeights: Float64Array };

function unweighted({ points, logDensity }: Draws): Weighted {
  return { points, logDensity, logWeights: new Float64Array(points.rows) };
}

function untempered({ points, logDensity, logLikelihood }: DrawsWithLikelihood, temperature: number): Weighted {
  const logWeights = times(logLikelihood, 1 - temperature);
  return { points, logDensity: add(logDensity, logWeights), logWeights };
}

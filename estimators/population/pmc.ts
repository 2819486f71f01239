import { z } from "zod";
import type { LogDensity } from "../../numerics/density.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { RESAMPLING_SCHEMES } from "../../numerics/random/resampling.ts";
import type { Context } from "../../samplers/stage.ts";
import { defineEstimator, type Spending } from "../contract.ts";
import type { Estimate } from "../estimate.ts";
import { ancestry } from "./ancestry.ts";
import { type Adaptation, fromEach } from "./loop.ts";
import { checkPopulation, populationOptions } from "./options.ts";
import { runPopulation } from "./run.ts";
import { spendOnIterations } from "./sizes.ts";
import { type StartNeed, startNeeds } from "./start.ts";
import { moved, survivorsOf } from "./survivors.ts";

export const pmcOptions = populationOptions.extend({
  denominator: z
    .enum(["own", "mixture"])
    .default("own")
    .describe(
      "Whether a draw is weighed against its own proposal or the mixture of all, which never has more variance",
    ),
  competition: z
    .enum(["global", "local"])
    .default("global")
    .describe("Whether the next centres are resampled from all the draws, or each from its own proposal's"),
  resampling: z.enum(RESAMPLING_SCHEMES).default("multinomial").describe("The scheme of global resampling"),
  metropolisStep: z
    .boolean()
    .default(false)
    .describe("Give each resampled centre one Metropolis step, of the proposals' scale"),
  ancestry: z.boolean().default(false).describe("Also give `survivalRate` by iteration, and the table `ancestry`"),
});

type PmcOptions = z.output<typeof pmcOptions>;

/**
 * The default covariance of a proposal, over that of the start. On a normal posterior, own weights need more than 1.5
 * for a finite variance. A mixture is wider than its parts already.
 */
const INFLATION = { own: 2, mixture: 1 };

export const pmc = defineEstimator({
  id: "pmc",
  summary: "Population Monte Carlo: normal proposals that are recentred on their resampled draws",
  citation: "Cappé, Guillin, Marin and Robert (2004); Elvira, Martino, Luengo and Bugallo (2017)",
  options: pmcOptions,
  needs: ["logDensity"],
  needsFor: startNeeds,
  check: checkPopulation,
  budget: pmcBudget,
  run: runPmc,
});

export function pmcBudget(evaluations: number, options: PmcOptions): Spending<{ iterations: number }> {
  return spendOnIterations(
    evaluations,
    options.start,
    options.proposals * (options.drawsEach + Number(options.metropolisStep)),
  );
}

/** Table 1 and section 4 of Elvira et al. (2017), on a density that may change with the iteration. */
export function runPmc(
  context: Context<StartNeed | "logDensity">,
  options: PmcOptions,
  densityAt?: (iteration: number) => LogDensity,
): Estimate {
  const { proposals, drawsEach, denominator, metropolisStep } = options;
  const parentage: Int32Array[] = [];
  const adapt: Adaptation = (generation, rng) => {
    const survivors = survivorsOf(generation, options, rng);
    if (options.ancestry) parentage.push(survivors.parents);
    return new GaussianMixture(
      metropolisStep ? moved(survivors, generation, rng) : survivors.centres,
      generation.proposals.spread,
    );
  };
  const method = { inflation: INFLATION[denominator], allocate: fromEach(drawsEach), denominator, adapt, densityAt };
  const estimate = runPopulation(context, options, method);
  return options.ancestry ? { ...estimate, ...ancestry(parentage, proposals) } : estimate;
}

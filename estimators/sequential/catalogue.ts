import type { z } from "zod";
import { definePreset } from "../../targets/definition.ts";
import type { EstimatorDefinition } from "../contract.ts";
import { cramerRaoBound } from "./cramer-rao-bound.ts";
import { smc } from "./smc.ts";
import { smcSamplerEstimate } from "./smc-sampler.ts";

const NGUYEN = "Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems";

type Options = z.input<typeof smc.options>;

/** The presets differ from `smc` in other things than their moves, so the conformance suite may use the cheapest. */
const CHEAP: Options = { pilot: 250, move: { use: "exact" } };

function variant(
  id: string,
  summary: string,
  options: Options,
  example: Options,
  target?: unknown,
): EstimatorDefinition {
  const preset = definePreset(smc, { id, summary, citation: NGUYEN, options });
  return { ...preset, example: { target, options: { ...CHEAP, ...example } } };
}

const FEW_STEPS: Options = { schedule: { use: "power", intervals: 4, power: 2 } };

/** A constant added to the log likelihood changes the naive weights, so the suite's test of that cannot apply. */
const UNSHIFTED = { use: "gaussian-mean", data: { inline: { a: [1], b: [-2] } }, variance: 6 };

const annealedImportance = definePreset(smc, {
  id: "annealed-is",
  summary: "Annealed importance sampling: independent chains on temperatures and moves that a pilot run tunes",
  citation: "Neal (2001), Statistics and Computing 11",
  options: { resample: "never" },
});

export const sequentialEstimators: readonly EstimatorDefinition[] = [
  smc,
  smcSamplerEstimate,
  { ...annealedImportance, example: { options: { ...CHEAP, schedule: { use: "conditional-ess", longestStep: 1 } } } },
  variant(
    "smc-cess",
    "Sequential Monte Carlo whose steps each keep a share of the conditional effective sample size",
    { schedule: { use: "conditional-ess" } },
    { schedule: { use: "conditional-ess", longestStep: 1 } },
  ),
  variant(
    "smc-ess",
    "Sequential Monte Carlo whose effective sample size falls by a fixed ratio at each step",
    { schedule: { use: "ess" } },
    { schedule: { use: "ess", longestStep: 1 } },
  ),
  variant(
    "smc-optimal-cooling",
    "Sequential Monte Carlo on the schedule of least variance between normal fits to the prior and the posterior",
    { schedule: { use: "optimal" } },
    { schedule: { use: "optimal", intervals: 4, fit: "laplace" } },
  ),
  variant(
    "smc-recycle-naive",
    "Posterior expectations from the pooled particles of every temperature",
    { recycling: "naive" },
    FEW_STEPS,
    UNSHIFTED,
  ),
  variant(
    "smc-recycle-ess",
    "Posterior expectations from every temperature, each in proportion to its effective sample size",
    { recycling: "ess" },
    FEW_STEPS,
  ),
  variant(
    "smc-recycle-demix",
    "Posterior expectations from every temperature, weighted as draws of their mixture",
    { recycling: "demix" },
    FEW_STEPS,
  ),
  cramerRaoBound,
];

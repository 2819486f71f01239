import { Failure } from "../../errors/failure.ts";
import type { Random } from "../../numerics/random/random.ts";
import { defineSampler } from "../contract.ts";
import type { Draws } from "../draws.ts";
import { independentDraws } from "../tempered-density.ts";
import { particlesOption, smcOptions } from "./options.ts";
import { likelihoodPath, PRIOR_NEEDS } from "./path.ts";
import { costOfParticle, runSmc } from "./run-smc.ts";
import type { Run } from "./traverse.ts";

/** Draws that come with the estimate of the run that made them. */
export interface DrawsWithEvidence extends Draws {
  readonly logZ: { readonly value: number; readonly stdError: number | undefined };
}

export const smcSampler = defineSampler({
  id: "smc",
  summary: "The final particles of tempered sequential Monte Carlo, which crosses between separated modes",
  citation: "Del Moral, Doucet and Jasra (2006), JRSS B 68",
  options: smcOptions.extend({ draws: particlesOption.default(2000).describe("The particles") }),
  needs: (_, { move }) => ["logDensity", ...PRIOR_NEEDS, ...(move.use === "exact" ? ["sampleTempered" as const] : [])],
  budget(evaluations, options) {
    const particles = evaluations / costOfParticle(options);
    return { draws: Math.round(options.pilot === undefined ? particles / 1.5 : particles - options.pilot) };
  },
  run: ({ target, temperatures, rng }, options) =>
    temperatures.map((temperature) => {
      if (temperature === 0) return independentDraws(target, 0, target.samplePrior(rng, options.draws));
      const run = runSmc(target, likelihoodPath(target, temperature), { ...options, particles: options.draws }, rng);
      return drawsFrom(run, temperature, rng);
    }),
});

/** Relatives lie side by side, so that the draws can be read as one chain whose autocorrelation is their kinship. */
function drawsFrom({ cloud, weights }: Run, temperature: number, rng: Random): DrawsWithEvidence {
  if (weights.logZ === -Infinity) throw new Failure("not-finite", "The likelihood was zero at every particle.");
  const logZ = { value: weights.logZ, stdError: weights.stdError() };
  if (!weights.areEqual) cloud.select(weights.resample("systematic", rng));
  const { points, logDensity, logLikelihood } = cloud.current;
  const untempered = logLikelihood.map((value) => value / temperature);
  return { points, logDensity, logLikelihood: untempered, chains: [cloud.count], logZ };
}

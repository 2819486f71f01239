import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { rowRange } from "../../numerics/linear-algebra/matrix.ts";
import { subtract, times } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { effectiveSize } from "../../numerics/statistics/autocorrelation.ts";
import { maximum, variance } from "../../numerics/statistics/moments.ts";
import { briefWalk } from "../../samplers/chains/brief-walk.ts";
import { RandomWalk } from "../../samplers/chains/random-walk.ts";
import { type TemperedDensity, temperedDensity } from "../../samplers/tempered-density.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { logRatioOfMeans } from "../log-ratio.ts";
import { ascend, type Progress } from "./ascent.ts";
import { counting, type Model, priorParticles } from "./particles.ts";
import { byWalking } from "./replacement.ts";

const CHAINS = 16;
/** With fewer independent passages between the prior and the posterior, neither the estimate nor its error holds. */
const FEWEST_PASSAGES = 2 * CHAINS;

/** Above each log likelihood, log W has the given value. Below them all it is zero. */
type Steps = readonly (readonly [logLikelihood: number, logWeight: number])[];

/** Draws of prior × W(likelihood) give Z as the mean of likelihood / W over that of 1 / W. */
export const verticalImportance = defineEstimator({
  id: "vertical-is",
  summary: "Chains on the prior over the prior mass of higher likelihoods, which visit every level about equally",
  citation: "Polson and Scott (2014), Vertical-likelihood Monte Carlo",
  options: z.strictObject({
    weightFunction: z
      .array(z.tuple([z.number(), z.number()]))
      .optional()
      .describe("W as steps [log likelihood, log W above it]; by default from a pilot run of nested sampling"),
    pilot: count.min(4).max(1e6).default(64).describe("The particles of that pilot run"),
    evaluations: count.optional().describe("In all, the chains having half at least; by default 5 a sampler's draw"),
  }),
  needs: ["samplePrior", "logPrior", "logLikelihood", "logDensity"],
  example: { target: { use: "gaussian-mean", data: { inline: { y: [1] } }, variance: 0.5 } },
  budget: (evaluations) => ({ options: { evaluations } }),
  run({ target, rng, sampleSize }, { weightFunction, pilot, evaluations = 5 * sampleSize }) {
    const model = counting({ ...target, bijection: target.bijection });
    const steps = weightFunction?.toSorted(([left], [right]) => left - right) ?? reciprocalMasses(model, pilot, rng);
    const logWeight = (logLikelihood: number): number => steps.findLast(([level]) => logLikelihood > level)?.[1] ?? 0;
    const prior = temperedDensity(target, 0);
    const density: TemperedDensity = (points, out, logLikelihoods) => {
      prior(points, out, logLikelihoods);
      for (let index = 0; index < out.length; index++) out[index] += logWeight(logLikelihoods[index]);
    };

    const { free } = priorParticles(model, Math.max(CHAINS, 10 * target.dimension), rng);
    const walk = new RandomWalk(density, target.bijection, rowRange(free, 0, CHAINS), Ellipsoid.fit(free).factor);
    const chains = briefWalk(walk, rng, Math.max(evaluations - model.spent(), evaluations / 2));
    const logWeights = chains.logLikelihood.map(logWeight);
    const isStuck =
      steps.length > 0 && (variance(logWeights) === 0 || effectiveSize(logWeights, chains) < FEWEST_PASSAGES);
    if (isStuck || maximum(logWeights) < maximum([0, ...steps.map(([, value]) => value)])) {
      throw new Failure("not-converged", "The chains seldom pass between the prior and the posterior. Try nested.");
    }
    return { logZ: logRatioOfMeans(subtract(chains.logLikelihood, logWeights), times(logWeights, -1), chains) };
  },
});

/** One over the prior mass above each level of a run that stops within the posterior's bulk. */
function reciprocalMasses(model: Model, particles: number, rng: Random): Steps {
  const removals = ({ outstanding }: Progress): number => (outstanding < 1 ? 0 : particles >> 1);
  const rounds = ascend(model, byWalking(model, rng, undefined), rng, { particles, plateauGrowth: 16, removals });
  let logWeight = 0;
  return rounds.slice(0, -1).map(({ logLikelihood, live }) => {
    logWeight -= Math.log1p(-logLikelihood.length / live);
    return [maximum(logLikelihood), logWeight];
  });
}

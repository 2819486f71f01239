import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { wishartAbout } from "../../numerics/distributions/wishart.ts";
import { cholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { type Matrix, plus, scaled, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { add, apply } from "../../numerics/linear-algebra/vector.ts";
import { RunningMoments } from "../../numerics/statistics/weighted-moments.ts";
import { bestScale } from "../../samplers/chains/random-walk.ts";
import { definePreset, positive } from "../../targets/definition.ts";
import { covarianceFrom, covarianceOption } from "../../targets/gaussian/covariance-option.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { warmUpOf, warmUpOption } from "./conditional-chain.ts";
import { EXAMPLE_PROBLEM } from "./example.ts";
import { JointChain } from "./joint-chain.ts";
import { checkDimensions, firstNoise, firstPoint, startOptions } from "./start.ts";
import { INVERSION_NEEDS } from "./trials.ts";

/** The steps between refits of an adaptive proposal. */
const BATCH = 100;
/** The share of the first covariance that an adapted one keeps, so that a chain which has not moved still can. */
const RESIDUE = 1e-6;

export const jointMh = defineEstimator({
  id: "joint-mh",
  summary: "Metropolis-Hastings on θ and the noise covariance at once, by a normal and a Wishart step",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), section 7.7",
  options: startOptions.extend({
    draws: ownDrawsOption,
    warmUp: warmUpOption,
    stepCovariance: covarianceOption.default(0.1).describe("The covariance of a step of θ"),
    degrees: positive.default(50).describe("Of the Wishart step, whose mean is the present Σ. More make it shorter"),
    adapt: z.boolean().default(false).describe("Fit the step of θ to the covariance of the states so far"),
  }),
  needs: INVERSION_NEEDS,
  prefers: ["noisePrior"],
  example: { target: EXAMPLE_PROBLEM, options: { degrees: 10 } },
  check: checkDimensions,
  budget: (evaluations) => ({ options: { draws: Math.max(1, evaluations - 1) } }),
  run({ target, rng, sampleSize }, options) {
    const { draws = sampleSize, degrees } = options;
    const fewest = target.inversion.outputs - 1;
    if (degrees <= fewest) throw new OptionError(["degrees"], `Expected more than ${fewest}.`);
    const first = covarianceFrom(options.stepCovariance, target.dimension, "stepCovariance");
    const adapted = options.adapt ? adaptiveFactor(first) : undefined;
    const chain = new JointChain(target, firstPoint(options, target, rng), firstNoise(options, target), rng);
    const normals = new Float64Array(target.dimension);
    let factor = cholesky(first);
    return chain.run(draws, warmUpOf(draws, options.warmUp), (step) => {
      const outward = wishartAbout(chain.noise, degrees);
      const noise = outward.sample(rng);
      const logHastingsRatio = wishartAbout(noise, degrees).logDensity(chain.noise) - outward.logDensity(noise);
      chain.offer(add(chain.point, apply(factor, rng.normals(normals))), noise, logHastingsRatio);
      factor = adapted?.(chain.point, step) ?? factor;
    });
  },
});

export const jointAdaptiveMh = definePreset(jointMh, {
  id: "joint-adaptive-mh",
  summary: "The joint chain, with the step of θ fitted to its past",
  options: { adapt: true },
});

/** Takes each state in turn, and after each batch gives a new Cholesky factor (Haario, Saksman and Tamminen 2001). */
function adaptiveFactor(first: Matrix): (point: Float64Array, step: number) => Matrix | undefined {
  const dimension = first.rows;
  const [past, batch] = [new RunningMoments(dimension, true), zeros(BATCH, dimension)];
  return (point, step) => {
    batch.values.set(point, (step % BATCH) * dimension);
    if ((step + 1) % BATCH !== 0) return undefined;
    past.add(batch, new Float64Array(BATCH));
    return cholesky(plus(scaled(past.covariance as Matrix, bestScale(dimension) ** 2), first, RESIDUE));
  };
}

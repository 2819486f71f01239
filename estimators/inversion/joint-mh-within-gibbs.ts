import { tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { count, positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { warmUpOf, warmUpOption } from "./conditional-chain.ts";
import { EXAMPLE_PROBLEM } from "./example.ts";
import { JointChain } from "./joint-chain.ts";
import { checkDimensions, firstNoise, firstPoint, startOptions } from "./start.ts";
import { INVERSION_NEEDS } from "./trials.ts";

export const jointMhWithinGibbs = defineEstimator({
  id: "joint-mh-within-gibbs",
  summary: "Random-walk Metropolis on each entry of θ and of the noise covariance in turn",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), section 7.7",
  options: startOptions.extend({
    draws: count
      .optional()
      .describe(
        "The steps of θ in all, which run the model. A sweep has `steps` for each entry. By default the sampler's",
      ),
    warmUp: warmUpOption.describe("The first sweeps, which the moments leave out; by default a fifth of them"),
    steps: count.default(10).describe("For each entry in a sweep"),
    stepVariance: positive.default(1).describe("Of every step"),
  }),
  needs: INVERSION_NEEDS,
  prefers: ["noisePrior"],
  example: { target: EXAMPLE_PROBLEM, options: { steps: 2 } },
  check: checkDimensions,
  budget: (evaluations) => ({ options: { draws: Math.max(1, evaluations - 1) } }),
  run({ target, rng, sampleSize }, options) {
    const {
      dimension,
      inversion: { outputs },
    } = target;
    const { draws = sampleSize, steps } = options;
    const sweeps = Math.ceil(draws / (steps * dimension));
    const chain = new JointChain(target, firstPoint(options, target, rng), firstNoise(options, target), rng);
    const jump = (): number => Math.sqrt(options.stepVariance) * rng.normal();
    const moveParameter = (j: number): void => {
      const point = chain.point.slice();
      point[j] += jump();
      chain.offer(point, chain.noise);
    };
    const moveNoise = (i: number, j: number): void => {
      const matrix = { rows: outputs, columns: outputs, values: chain.noise.matrix.values.slice() };
      matrix.values[i * outputs + j] += jump();
      matrix.values[j * outputs + i] = matrix.values[i * outputs + j];
      const factor = tryCholesky(matrix);
      if (factor) chain.offer(undefined, new PositiveDefinite(matrix, factor));
      else chain.refuse();
    };
    return chain.run(sweeps, warmUpOf(sweeps, options.warmUp), () => {
      for (let j = 0; j < dimension; j++) for (let step = 0; step < steps; step++) moveParameter(j);
      for (let i = 0; i < outputs; i++) {
        for (let j = 0; j <= i; j++) for (let step = 0; step < steps; step++) moveNoise(i, j);
      }
    });
  },
});

import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { cholesky, inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { symmetricEigen } from "../../numerics/linear-algebra/eigen.ts";
import { identity, type Matrix, plus, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed } from "../../numerics/linear-algebra/product.ts";
import { add, dot } from "../../numerics/linear-algebra/vector.ts";
import { Adam } from "../../numerics/optimisation/adam.ts";
import type { Random } from "../../numerics/random/random.ts";
import { maximum, minimum } from "../../numerics/statistics/moments.ts";
import { count, positive, spread } from "../../targets/definition.ts";
import { type Kernel, type KernelChoice, kernelOption, steinKernel } from "./kernels.ts";
import { Minibatches } from "./minibatches.ts";
import { type Sample, scored, subsample } from "./samples.ts";

const LEAST_SQUARED_LENGTH = 1e-3;
const WORST_CONDITION = 1e6;
const LOG_STEP = 1e-4;

export const kernelOptions = z.strictObject({
  kernel: kernelOption,
  tuning: z
    .strictObject({
      batch: count.default(5).describe("The points of each task in a step"),
      epochs: count.default(20).describe("The passes over the points"),
      rate: positive.default(0.05).describe("Adam's first rate, on log ν"),
      decay: positive.max(1).default(0.99).describe("The factor on the rate after each step"),
      constant: z.number().nonnegative().default(1).describe("The prior variance of the integrand's mean"),
    })
    .or(z.literal(false))
    .default(false)
    .describe("Tunes each coordinate's length, from the kernel's own, by the marginal likelihood of small batches"),
});

export type KernelOptions = z.output<typeof kernelOptions>;

export function startingLengths({ kernel, tuning }: KernelOptions, dimension: number): Float64Array {
  if (kernel.use !== "polynomial") {
    return spread(kernel.squaredLength ?? 2 * dimension, dimension, "kernel", "squaredLength");
  }
  if (tuning) throw new OptionError(["tuning"], "A polynomial kernel has no length to tune.");
  return new Float64Array(0);
}

export function kernelFor(samples: readonly Sample[], options: KernelOptions, rng: Random): Kernel {
  return steinKernel(options.kernel, tunedLengths(samples, options, rng));
}

/** Sun et al. (2023), appendix D.2: each task is a Gaussian process of its own, and all have the same lengths. */
function tunedLengths(samples: readonly Sample[], options: KernelOptions, rng: Random): Float64Array {
  const { kernel, tuning } = options;
  let lengths = startingLengths(options, samples[0].points.columns);
  if (!tuning) return lengths;
  const [adam, batches] = [new Adam(lengths.length), new Minibatches(samples, tuning.batch)];
  for (let epoch = 0, rate = tuning.rate; epoch < tuning.epochs; epoch++) {
    batches.shuffle(rng);
    for (const rows of batches.steps) {
      const slope = samples
        .map((sample, index) => likelihoodSlope(subsample(sample, rows[index]), kernel, lengths, tuning.constant))
        .reduce((total, each) => add(total, each));
      const ascent = adam.direction(slope);
      lengths = lengths.map((length, r) => Math.max(LEAST_SQUARED_LENGTH, length * Math.exp(rate * ascent[r])));
      rate *= tuning.decay;
    }
  }
  return lengths;
}

/** The log marginal likelihood's gradient in log ν: tr((αα' - K⁻¹) dK) / 2, where α = K⁻¹ f. */
export function likelihoodSlope(
  batch: Sample,
  kernel: KernelChoice,
  lengths: Float64Array,
  constant: number,
): Float64Array {
  const points = scored(batch);
  const gram = steinKernel(kernel, lengths)(points, points);
  const precision = inverse(cholesky(jittered({ ...gram, values: gram.values.map((entry) => entry + constant) })));
  const weights = product(precision, batch.values);
  const sensitivity = plus(productTransposed(weights, weights), scaled(precision, -batch.values.columns));
  const moved = lengths.slice();
  const along = (r: number, step: number): number => {
    moved[r] = lengths[r] * Math.exp(step);
    const trace = dot(sensitivity.values, steinKernel(kernel, moved)(points, points).values);
    moved[r] = lengths[r];
    return trace / 2;
  };
  return lengths.map((_, r) => (along(r, LOG_STEP) - along(r, -LOG_STEP)) / (2 * LOG_STEP));
}

/** Adds the least to the diagonal that keeps the condition number within bounds. */
function jittered(matrix: Matrix): Matrix {
  const spectrum = symmetricEigen(matrix).map(({ value }) => value);
  const jitter = (maximum(spectrum) - WORST_CONDITION * minimum(spectrum)) / (WORST_CONDITION - 1);
  return jitter > 0 ? plus(matrix, identity(matrix.rows), jitter) : matrix;
}

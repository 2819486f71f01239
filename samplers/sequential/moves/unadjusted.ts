import { z } from "zod";
import { Failure } from "../../../errors/failure.ts";
import { evaluate } from "../../../numerics/density.ts";
import { Ellipsoid } from "../../../numerics/distributions/ellipsoid.ts";
import { Gaussian } from "../../../numerics/distributions/gaussian.ts";
import { row, scaled } from "../../../numerics/linear-algebra/matrix.ts";
import { squaredDistances } from "../../../numerics/linear-algebra/product.ts";
import { add, addToRows, subtract, times } from "../../../numerics/linear-algebra/vector.ts";
import { logMeanExp } from "../../../numerics/log-space.ts";
import { weightedCovariance, weightedMean } from "../../../numerics/statistics/weighted-moments.ts";
import { positive } from "../../../targets/definition.ts";
import type { Walkers } from "../../chains/walkers.ts";
import { logWeights } from "../../weights.ts";
import type { Kernel, Tuner } from "./kernel.ts";

export const unadjustedOptions = z
  .strictObject({
    use: z.literal("unadjusted"),
    persistence: z
      .number()
      .min(0)
      .max(1)
      .default(0)
      .describe("How far the forward kernel's centre lies from the mean to the particle: 1 is a random walk"),
    relativeScale: positive.default(1.2).describe("The forward kernel's spread, in deviations of the particles"),
    backward: z
      .enum(["optimal", "forward"])
      .default("optimal")
      .describe("The optimal kernel, at a cost of particles² and with no standard error, or the forward one again"),
  })
  .describe("A normal forward kernel whose draws are all kept, with a backward kernel that corrects the weights");

/** Forward and backward kernels (Llorente, Martino, Delgado and López-Santiago 2020, equations 128 and 130). */
export function unadjustedMove({ persistence, relativeScale, backward }: z.output<typeof unadjustedOptions>): Tuner {
  return {
    kernelFor({ current: { free } }, { shares }): Kernel {
      const pull = times(weightedMean(free, shares), 1 - persistence);
      const noise = new Gaussian(
        new Ellipsoid(pull, scaled(weightedCovariance(free, shares), relativeScale * relativeScale)),
      );
      const logKernel = (from: Walkers, to: Walkers): Float64Array =>
        evaluate(noise.logDensity, { ...to.free, values: add(to.free.values, from.free.values, -persistence) });
      /** The density of one forward step from a particle taken at random. */
      const logMarginal = (from: Walkers, to: Walkers): Float64Array => {
        const centres = scaled(from.free, persistence);
        addToRows(centres, pull);
        const radii = new Float64Array(centres.rows);
        return to.logDensity.map((_, index) => {
          squaredDistances(centres, row(to.free, index), noise.shape.whitening, radii);
          return noise.logPeak + logMeanExp(times(radii, -0.5));
        });
      };
      return {
        cost: 1,
        sweep(cloud, weights, rng) {
          const { current: from, proposed: to } = cloud;
          to.free.values.set(add(noise.sample(rng, cloud.count).values, from.free.values, persistence));
          cloud.evaluateProposed();
          const reached = add(to.logDensity, to.logJacobian);
          if (backward === "optimal") {
            weights.replace(logWeights(reached, persistence === 0 ? logKernel(from, to) : logMarginal(from, to)));
          } else {
            if (reached.includes(-Infinity) || from.logDensity.includes(-Infinity)) throw leaksMass();
            const gains = subtract(reached, add(from.logDensity, from.logJacobian));
            weights.multiply(add(gains, subtract(logKernel(to, from), logKernel(from, to))));
          }
          cloud.acceptAll();
          return 1;
        },
      };
    },
  };
}

function leaksMass(): Failure {
  return new Failure("not-finite", "The backward kernel reaches where the density is zero, so Z would be too low.");
}

import { z } from "zod";
import { freeDensity } from "../../numerics/bijection.ts";
import { evaluate } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { identity, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import { logMeanExp } from "../../numerics/log-space.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import { type Draws, freeDraws, halves, stretches, thinned } from "../../samplers/draws.ts";
import { count, positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { givenPoints, pointsOption } from "../given-points.ts";
import { logMean } from "../log-mean.ts";
import { bandwidthOption, silvermanSquaredWidth } from "./kernel-density.ts";

/** Equations 17 and 18 of Llorente et al. (2020). Points taken from the draws come from one half, kernels from the other. */
export const candidateKde = defineEstimator({
  id: "candidate-kde",
  summary: "The candidate's formula, with a normal kernel estimate of the posterior density at one point or several",
  citation: "Besag (1989), Biometrika 76; Llorente, Martino, Delgado and López-Santiago (2020)",
  options: z.strictObject({
    at: z
      .union([z.literal("best-draw"), count, pointsOption])
      .default("best-draw")
      .describe("The draw of highest density, so many of the draws, or a list of points on the target's own scale"),
    bandwidth: bandwidthOption,
    width: positive.optional().describe("In its place, the kernel's standard deviation in every direction"),
    coordinates: coordinatesOption,
  }),
  needs: ["posteriorDraws"],
  needsFor: ({ at }) => (Array.isArray(at) ? ["logDensity" as const] : []),
  limit: "Too high at a mode, which the kernel flattens: by d/2 log(1 + h²) for a normal, with h in its deviations",
  example: { target: { use: "gaussian", logZ: -3 }, options: { bandwidth: 0.4 } },
  check: ({ at, coordinates }, space) => void (Array.isArray(at) && givenPoints("at", at, space, coordinates)),
  run({ target, draws }, { at, bandwidth, width, coordinates }) {
    const bijection = bijectionFor(target, coordinates);
    const free = freeDraws(draws, bijection);
    const [choosing, smoothed] = Array.isArray(at) ? [free, free] : halves(free);
    const candidates = (): Draws => {
      if (!Array.isArray(at)) return at === "best-draw" ? highestDraw(choosing) : thinned(choosing, at);
      const given = givenPoints("at", at, target, coordinates);
      return { points: given, logDensity: evaluate(freeDensity(target.logDensity, bijection), given) };
    };
    const { points, logDensity } = candidates();
    const covariance = width
      ? scaled(identity(target.dimension), width ** 2)
      : scaled(Ellipsoid.fit(smoothed.points).scale, bandwidth ** 2 * silvermanSquaredWidth(smoothed.points));
    const kernel = Gaussian.of(points.values.subarray(0, target.dimension), covariance);
    if (points.rows > 1) {
      const ordinates = evaluate(new GaussianMixture(smoothed.points, kernel.shape).logDensity, points);
      return { logZ: logMeanExp(subtract(logDensity, ordinates)) };
    }
    const { value, stdError } = logMean(evaluate(kernel.logDensity, smoothed.points), smoothed);
    return { logZ: { value: logDensity[0] - value, stdError } };
  },
});

function highestDraw(draws: Draws): Draws {
  const best = draws.logDensity.indexOf(maximum(draws.logDensity));
  return stretches(draws, [[best, best + 1]]);
}

import { LOG_TWO_PI, logNormalCdf, normalCdf } from "../../numerics/special-functions.ts";
import type { Meter } from "../contract.ts";
import type { LatentGaussian } from "./latent-gaussian.ts";

/** The sites Φ(label × x). */
export function probitSites(
  labels: Float64Array,
  meter: Meter,
): Pick<LatentGaussian, "slopes" | "curvatures" | "tilted"> {
  return {
    slopes(points, out) {
      meter.gradients += points.rows;
      probitSlopes(labels, points.values, out.values);
    },
    curvatures(point) {
      meter.hessians++;
      const derivatives = Array.from(point, (x, site) => logCdfDerivatives(labels[site] * x));
      return {
        values: Float64Array.from(derivatives, ({ second }) => -second),
        slopes: Float64Array.from(derivatives, ({ third }, site) => -labels[site] * third),
      };
    },
    // The cumulant generating function is the normal's, plus log Φ(label (mean + variance t) / spread).
    tilted(site, mean, variance) {
      meter.densities += 1 / labels.length;
      const spread = Math.sqrt(1 + variance);
      const [margin, gain] = [(labels[site] * mean) / spread, (labels[site] * variance) / spread];
      const { first, second, third, fourth } = logCdfDerivatives(margin);
      return {
        logMass: logNormalCdf(margin),
        mean: mean + gain * first,
        variance: variance + gain ** 2 * second,
        thirdCumulant: gain ** 3 * third,
        fourthCumulant: gain ** 4 * fourth,
      };
    },
  };
}

/** The gradient of the log likelihood, for points laid end to end. */
export function probitSlopes(labels: Float64Array, points: Float64Array, out: Float64Array): void {
  for (let at = 0; at < points.length; ) {
    for (let site = 0; site < labels.length; site++, at++) out[at] = labels[site] * hazard(labels[site] * points[at]);
  }
}

/** Of log Φ. */
export function logCdfDerivatives(u: number): Record<"first" | "second" | "third" | "fourth", number> {
  const first = hazard(u);
  const gap = u < TAIL ? tailGap(-u) : u + first;
  const second = -first * gap;
  const third = -first - second * (gap + first);
  return { first, second, third, fourth: -2 * second * (1 + second) - third * (gap + first) };
}

/** Below this, u + φ(u) / Φ(u) would lose its digits to cancellation. */
const TAIL = -6;

/** Above this, Φ rounds to 1. */
const CERTAIN = 9;

/** φ(u) / Φ(u). */
function hazard(u: number): number {
  if (u < TAIL) return tailGap(-u) - u;
  const density = Math.exp(-(u * u + LOG_TWO_PI) / 2);
  return u > CERTAIN ? density : density / normalCdf(u);
}

/** φ(a) / Φ(-a) - a, by Laplace's continued fraction. */
function tailGap(a: number): number {
  let gap = 0;
  for (let term = Math.ceil(4 + 160 / a); term > 0; term--) gap = term / (a + gap);
  return gap;
}

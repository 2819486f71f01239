import { termsInside } from "../../estimators/reciprocal/thames-radius.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { column } from "../../numerics/linear-algebra/matrix.ts";
import { effectiveSize } from "../../numerics/statistics/autocorrelation.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { sorted } from "../../numerics/statistics/quantiles.ts";
import { splitRHat } from "../../numerics/statistics/r-hat.ts";
import type { Evidence } from "../../results/evidence.ts";
import { type Draws, halves } from "../../samplers/draws.ts";

const HIGHEST_R_HAT = 1.05;
const FEWEST_EFFECTIVE = 100;
/** Beyond this tail index the weights have no variance, so no standard error holds. */
const HEAVIEST_TAIL = 0.5;

/** `names` are those of the coordinates, where each has one. */
export function mixingWarnings({ points, logDensity, chains = [] }: Draws, names: readonly string[]): string[] {
  const nameOf = (j: number): string =>
    names.length === points.columns ? names[j] : `unconstrained coordinate ${j + 1}`;
  const worst = Array.from({ length: points.columns }, (_, j) => ({
    name: nameOf(j),
    rHat: splitRHat(column(points, j), chains),
  })).reduce((left, right) => (right.rHat > left.rHat ? right : left), {
    name: "the log density",
    rHat: mean(logDensity) === logDensity[0] ? 1 : splitRHat(logDensity, chains),
  });
  if (worst.rHat > HIGHEST_R_HAT) {
    const parts = chains.length > 1 ? "The chains" : "The two halves of the chain";
    return [
      `${parts} disagree: R-hat is ${worst.rHat.toFixed(2)} for ${worst.name}. No estimate or error here can be trusted.`,
    ];
  }
  const effective = mean(logDensity) === logDensity[0] ? Infinity : effectiveSize(logDensity, { chains });
  if (!(effective < FEWEST_EFFECTIVE)) return [];
  return [
    `The log density has an effective sample size of only ${Math.round(effective)}, so the errors are rough. Sample for longer.`,
  ];
}

/** Hill's (1975) estimate of the tail index, from the largest √n reciprocal densities inside the fitted ellipsoid. */
export function weightWarnings(draws: Draws): string[] {
  const [fitted, averaged] = halves(draws);
  const shape = Ellipsoid.fit(fitted.points);
  const logTerms = sorted(
    termsInside(shape.squaredRadii(averaged.points), shape.dimension + 1, averaged).filter(Number.isFinite),
  );
  const tail = logTerms.subarray(-1 - Math.floor(Math.sqrt(logTerms.length)));
  const index = mean(tail.subarray(1)) - tail[0];
  if (!(index > HEAVIEST_TAIL)) return [];
  return [
    `The weights are heavy-tailed, with tail index ${index.toFixed(2)}: the posterior is far from an ellipsoid, or the draws are too few. ` +
      "Reciprocal estimates may be too high by more than their errors say. The methods that --model adds are more robust.",
  ];
}

/** Methods that should all find the truth, and that differ by far more than their errors. */
export function disagreementWarnings([first, ...others]: Evidence["estimates"]): string[] {
  const apart = others.filter(({ logZ, stdError }) => {
    return (
      Math.abs(logZ - first.logZ) > Math.max(0.1, 4 * Math.hypot(stdError ?? Infinity, first.stdError ?? Infinity))
    );
  });
  if (apart.length === 0) return [];
  return [
    `${first.estimator} differs from ${apart.map(({ estimator }) => estimator).join(" and ")} by over four standard errors, so some of these errors are too small.`,
  ];
}

import type { Bounds } from "../../numerics/bijection.ts";
import { evaluate, evaluateAt, type LogDensity, productOf } from "../../numerics/density.ts";
import { uniformBox } from "../../numerics/distributions/uniform-box.ts";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { maximise } from "../../numerics/optimisation/bfgs.ts";
import { naturalSteps } from "../../numerics/optimisation/differences.ts";
import { positions } from "../../numerics/spans.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import type { Truths } from "../contract.ts";
import { boxQuadrature } from "../quadrature-truth.ts";
import type { Inversion } from "./capabilities.ts";
import { conditionalLikelihood, noiseAt, profileLikelihood } from "./densities.ts";

const STARTS_A_SIDE = 5;
const PROBES_A_SIDE = 41;
/** A density this many e-folds under the peak holds no mass that matters. */
const NEGLIGIBLE = 30;
/** The box is fitted to the mass, so that the first grids can be coarse. */
const GRIDS = [60, 90, 135, 200, 300, 450, 675, 1000];

/**
 * The evidence and moments of one or two parameters under a uniform prior: given the Σ of the joint maximum, and, where
 * `integrated` is the likelihood with Σ integrated out, over Σ too.
 */
export function quadratureTruths(
  inversion: Inversion,
  integrated: LogDensity | undefined,
  bounds: Bounds,
  generating?: Float64Array,
): Truths {
  const posterior = (likelihood: LogDensity): LogDensity => productOf(uniformBox(bounds).logDensity, likelihood);
  const profile = posterior(profileLikelihood(inversion));
  const peaks = [...(generating ? [generating] : []), ...lattice(bounds, STARTS_A_SIDE)]
    .filter((start) => evaluateAt(profile, start) > -Infinity)
    .map((start) => maximise({ logDensity: profile }, start))
    .sort((left, right) => right.value - left.value)
    .map(({ point }) => point);
  const integral = (logDensity: LogDensity): Truths =>
    boxQuadrature(logDensity, boxAbout(peaks, logDensity, bounds), GRIDS);
  const noise = new PositiveDefinite(noiseAt(inversion, peaks[0]));
  const { logZ, mean, secondMoment } = integral(posterior(conditionalLikelihood(inversion, noise)));
  return {
    logConditionalZ: logZ,
    conditionalMean: mean,
    conditionalSecondMoment: secondMoment,
    ...(integrated && integral(posterior(integrated))),
  };
}

/** A box that holds every peak that matters, widened until the density on each side is negligible or a bound is met. */
function boxAbout(peaks: readonly Float64Array[], logDensity: LogDensity, bounds: Bounds): Bounds {
  const heights = evaluate(logDensity, fromRows(peaks));
  const floor = maximum(heights) - NEGLIGIBLE;
  const high = peaks.filter((_, index) => heights[index] > floor);
  for (let reach = naturalSteps(logDensity, high[0]); ; reach = reach.map((length) => 1.5 * length)) {
    const box: Bounds = bounds.map(([least, most], j) => [
      Math.max(least, Math.min(...high.map((peak) => peak[j])) - reach[j]),
      Math.min(most, Math.max(...high.map((peak) => peak[j])) + reach[j]),
    ]);
    const isClosed = (j: number, end: number): boolean => {
      const side: Bounds = box.map((ends, k) => (k === j ? [end, end] : ends));
      const probes = lattice(side, PROBES_A_SIDE);
      return bounds[j].includes(end) || maximum(evaluate(logDensity, fromRows(probes))) < floor;
    };
    if (box.every((ends, j) => ends.every((end) => isClosed(j, end)))) return box;
  }
}

/** The centres of a grid of cells. A side of no length has one. */
function lattice(box: Bounds, cells: number): Float64Array[] {
  let points: number[][] = [[]];
  for (const [low, high] of box) {
    const centres = low === high ? [low] : positions(cells).map((cell) => low + ((cell + 0.5) * (high - low)) / cells);
    points = points.flatMap((point) => centres.map((centre) => [...point, centre]));
  }
  return points.map((point) => Float64Array.from(point));
}

import { maximum, minimum } from "../../numerics/statistics/moments.ts";
import { sorted } from "../../numerics/statistics/quantiles.ts";
import { linearScale, logScale, MOST_TICKS, type Scale, symlogScale, ticks } from "./scales.ts";

/** On a linear scale, anything this much smaller than the largest is lost. */
const WIDEST_LINEAR_RATIO = 25;
/** An error this far below the middle estimator's, as rounding is, may as well be drawn at zero. */
const NEGLIGIBLE = 1e-6;

/** For errors of either sign. Each group is the values of one estimator, and the smallest group must stay visible. */
export function signedScale(groups: readonly (readonly number[])[], ends: readonly number[] = []): Scale {
  const sizes = groups.map((group) => maximum(group.map(Math.abs))).filter((size) => size > 0);
  const values = [0, ...groups.flat(), ...ends];
  const negligible = negligibleAmong(sizes);
  const finest = minimum(sizes.filter((size) => size >= negligible));
  return maximum(sizes) > WIDEST_LINEAR_RATIO * finest ? symlogScale(values, finest) : linearScale(values);
}

/** For sizes such as an RMSE or a cost: logarithmic, unless one is zero or negligible. The ends of error bars only widen it. */
export function magnitudeScale(values: readonly number[], ends: readonly number[] = []): Scale {
  if (minimum(values) > negligibleAmong(values)) return logScale(values, ends);
  return signedScale(
    values.map((value) => [value]),
    ends,
  );
}

function negligibleAmong(sizes: readonly number[]): number {
  return NEGLIGIBLE * sorted(sizes)[Math.floor((sizes.length - 1) / 2)];
}

/** For a setting or a step, with a tick at each value if they are few. */
export function settingScale(values: readonly number[], logarithmic = growsByFactors(values)): Scale {
  const scale = logarithmic ? logScale(values) : linearScale(values);
  const ordered = ascending(values).filter((value) => !logarithmic || value > 0);
  return ordered.length <= MOST_TICKS ? { ...scale, axis: ticks(ordered) } : scale;
}

/** Whether they span a wide range, and a log scale would keep the closest two further apart. */
function growsByFactors(values: readonly number[]): boolean {
  const ordered = ascending(values);
  const closest = (places: readonly number[]): number =>
    minimum(places.slice(1).map((place, index) => place - places[index])) / (maximum(places) - places[0]);
  return (
    ordered[0] > 0 && maximum(ordered) >= 8 * ordered[0] && closest(ordered.map(Math.log)) > 0.99 * closest(ordered)
  );
}

function ascending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((left, right) => left - right);
}

import type { Random } from "./random.ts";

const MOST_STEPS = 50;

/** One slice-sampling update of a number, by stepping out and shrinking (Neal 2003). Any `width` leaves it exact. */
export function sliceStep(logDensity: (x: number) => number, current: number, width: number, rng: Random): number {
  const level = logDensity(current) - rng.exponential();
  let low = current - width * rng.uniform();
  let high = low + width;
  const leftSteps = rng.integer(MOST_STEPS);
  for (let left = leftSteps; left > 0 && logDensity(low) > level; left--) low -= width;
  for (let right = MOST_STEPS - 1 - leftSteps; right > 0 && logDensity(high) > level; right--) high += width;
  for (;;) {
    const candidate = low + (high - low) * rng.uniform();
    if (logDensity(candidate) > level || candidate === current) return candidate;
    if (candidate < current) low = candidate;
    else high = candidate;
  }
}

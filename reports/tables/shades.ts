import { quantileOfSorted, sorted } from "../../numerics/statistics/quantiles.ts";
import { formatNumber } from "../format/numbers.ts";

/** One hue from light to dark, so that the order shows without colour vision. The last three need white text. */
export const SHADES = ["#f7fbff", "#deebf7", "#c6dbef", "#9ecae1", "#6baed6", "#2171b5", "#08519c", "#08306b"];
export const DARKEST = SHADES.length - 1;
export const FIRST_DARK = SHADES.length - 3;

export interface Shading {
  shadeOf(value: number): number;
  /** A sentence for the table's note. */
  readonly key: string;
}

/** Even steps in the log between the 5% and the 85% points, so that a few wild or exact values flatten nothing. */
export function logShading(values: readonly number[]): Shading {
  const ascending = sorted(values.filter((value) => value > 0 && value < Infinity));
  const [low, high] = [0.05, 0.85].map((share) => quantileOfSorted(ascending, share));
  if (!(high > low)) return { shadeOf: () => 0, key: "" };
  return {
    shadeOf: (value) => {
      const steps = ((DARKEST - 1) * Math.log(value / low)) / Math.log(high / low);
      return Math.min(Math.max(Math.ceil(steps), 0), DARKEST);
    },
    key: `Shades darken on a log scale, from under ${formatNumber(low, 2)} to over ${formatNumber(high, 2)}.`,
  };
}

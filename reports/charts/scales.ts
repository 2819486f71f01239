import { maximum, minimum } from "../../numerics/statistics/moments.ts";
import type { Specification } from "./chart.ts";

/** A Vega-Lite scale with the ticks that suit it. */
export interface Scale {
  readonly kind: "linear" | "log" | "symlog";
  readonly scale: Specification;
  readonly axis: Specification;
  /** Its zero means nothing, as for a mean log Z, so a plot may close in on a part of it. */
  readonly isLevel?: boolean;
}

/** Any more, and the ratio of the ends of the scale would overflow. */
const MOST_SYMLOG_DECADES = 300;
export const MOST_TICKS = 7;
const PADDING = 10;
/** The factor by which error bars may stretch a log scale. One that nears zero would flatten every point. */
const FURTHEST_BAR = 4;

const POWER_LABELS =
  "datum.value && (abs(datum.value) < 1e-3 || abs(datum.value) >= 1e6) ? replace(format(datum.value, '~e'), '+', '') : format(datum.value, '.12~r')";

export function linearScale(values: readonly number[]): Scale {
  const [low, high] = [minimum(values), maximum(values)];
  const size = Math.max(-low, high);
  const room = high > low ? 0 : size / 10 || 1;
  const labels = size < 1e-3 || size >= 1e6 ? { labelExpr: POWER_LABELS } : { format: "f" };
  return {
    kind: "linear",
    scale: { domain: [low - room, high + room], zero: false, nice: false, padding: PADDING },
    axis: { tickCount: 5, labelFlush: false, ...labels },
  };
}

export function levelScale(values: readonly number[]): Scale {
  return { ...linearScale(values), isLevel: true };
}

/** Over the values that are positive. The ends of error bars widen it a little, and what lies beyond is held at its edge. */
export function logScale(values: readonly number[], ends: readonly number[] = []): Scale {
  const own = values.filter((value) => value > 0);
  const [floor, ceiling] = [minimum(own) / FURTHEST_BAR, maximum(own) * FURTHEST_BAR];
  const reached = own.length > 0 ? ends.map((end) => Math.min(Math.max(end, floor), ceiling)) : [];
  const positive = [...own, ...reached];
  const [least, greatest] = positive.length > 0 ? [minimum(positive), maximum(positive)] : [1, 1];
  // At least a factor of five, so that two of the ticks at 1, 2 and 5 fall inside.
  const room = Math.max((greatest / least) ** 0.05, Math.sqrt((5 * least) / greatest));
  const [low, high] = [least / room, greatest * room];
  const inside = (tick: number): boolean => tick >= low && tick <= high;
  const powers = exponents(Math.floor(Math.log10(low)), Math.log10(high));
  const fine = powers.flatMap((power) => [1, 2, 5].map((digit) => Number(`${digit}e${power}`))).filter(inside);
  const stride = Math.ceil(Math.log10(high / low) / MOST_TICKS);
  const coarse = powers
    .filter((power) => power % stride === 0)
    .map(powerOfTen)
    .filter(inside);
  return {
    kind: "log",
    scale: { type: "log", domain: [low, high], nice: false, clamp: true },
    axis: ticks(fine.length <= MOST_TICKS ? fine : coarse),
  };
}

/** Linear near zero and logarithmic beyond, in both directions. `finest` is the smallest size that must be seen. */
export function symlogScale(values: readonly number[], finest: number): Scale {
  const [low, high] = [Math.min(minimum(values), 0), Math.max(maximum(values), 0)];
  const last = Math.floor(Math.log10(Math.max(-low, high) || 1));
  const first = Math.min(Math.max(Math.round(Math.log10(finest)), last - MOST_SYMLOG_DECADES), last);
  const decades = (end: number): number => Math.log10(1 + end / powerOfTen(first - 1));
  const stride = Math.ceil((decades(-low) + decades(high)) / (MOST_TICKS + 2)) || 1;
  // Zero is one decade from the first power, so that all the ticks are evenly spaced.
  const sizes = exponents(first, last)
    .filter((power) => (power - first + 1) % stride === 0)
    .map(powerOfTen);
  const all = [...sizes.map((size) => -size).reverse(), 0, ...sizes];
  return {
    kind: "symlog",
    scale: { type: "symlog", constant: powerOfTen(first - 1), domain: [low, high], nice: false, padding: PADDING },
    axis: ticks(all.filter((tick) => tick >= low && tick <= high)),
  };
}

export function ticks(values: readonly number[]): Specification {
  return { values, labelExpr: POWER_LABELS, labelOverlap: "greedy", labelFlush: false };
}

function exponents(first: number, last: number): number[] {
  return Array.from({ length: Math.floor(last - first) + 1 }, (_, index) => first + index);
}

function powerOfTen(power: number): number {
  return Number(`1e${power}`);
}

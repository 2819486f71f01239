import { normalQuantile } from "../../numerics/special-functions.ts";
import type { Numeral, Place, Printed, PublishedTable } from "../declarations/published.ts";
import type { AxisValue } from "../store/manifest.ts";

/** One printed figure, with all that it inherits from its row and its table. */
export interface Figure extends Place, Printed {
  readonly table: string;
  readonly path: (string | number)[];
}

/** The values that a printed figure stands for, and their standard error where the paper gives one. */
export interface Span {
  readonly low: number;
  readonly high: number;
  /** Half a unit of the last printed digit, at the end that is nearer to our figure. */
  readonly rounding: number;
  readonly standardError?: number;
  /** The end of a printed interval on the side of our figure, and how many standard errors from the centre it stands for. */
  readonly facing?: { readonly end: number; readonly standardErrors: number };
}

export function figuresOf(published: readonly PublishedTable[] = []): Figure[] {
  return published.flatMap(({ figures, ...table }, tableIndex) =>
    figures.flatMap(({ values, ...row }, rowIndex) => {
      const path = ["published", tableIndex, "figures", rowIndex];
      const figure = { ...table, ...row, table: String(table.table), at: { ...table.at, ...row.at }, path };
      if (!values) return [figure];
      const [[dimension, positions] = ["", []]] = Object.entries(figure.along ?? {});
      return values.slice(0, positions.length).flatMap((entry, index) => {
        if (entry === null) return [];
        const printed = typeof entry === "object" ? entry : { value: entry };
        return { ...placed(figure, dimension, positions[index]), ...printed, path: [...path, "values", index] };
      });
    }),
  );
}

export function isPlaceKey(dimension: string): dimension is "estimator" | "measure" | "quantity" {
  return dimension === "estimator" || dimension === "measure" || dimension === "quantity";
}

/** `ours` picks the side of an interval or a range that matters. A bound is taken as exact. */
export function spanOf(figure: Figure, ours: number): Span {
  const { value, interval, level = 0.95, range, below, above, standardError, standardDeviation, repetitions } = figure;
  if (range) {
    const [low, high] = range.map(Number);
    return { low, high, rounding: roundingOf(range[ours < low ? 0 : 1]) };
  }
  if (interval) {
    const [low, high] = interval.map(Number);
    const centre = Number(value ?? (low + high) / 2);
    const end = interval[ours < centre ? 0 : 1];
    const facing = { end: Number(end), standardErrors: normalQuantile((1 + Number(level)) / 2) };
    return { low: centre, high: centre, rounding: roundingOf(value ?? end), facing };
  }
  if (value === undefined) return { low: Number(above ?? -Infinity), high: Number(below ?? Infinity), rounding: 0 };
  const span = { low: Number(value), high: Number(value), rounding: roundingOf(value) };
  const spread = standardError ?? standardDeviation;
  // A spread printed as 0.00 says only that it was too small to print, so ours is used.
  if (spread === undefined || Number(spread) === 0) return span;
  const divisor = standardError === undefined ? Math.sqrt(Number(repetitions ?? 1)) : 1;
  return { ...span, standardError: Number(spread) / divisor };
}

/** 0.005 for "0.10", 5e-8 for "5.35e-5", 0.5 for 100. */
function roundingOf(numeral: Numeral): number {
  const [digits, exponent = 0] = String(numeral).split(/e/i);
  return 0.5 * 10 ** (Number(exponent) - (digits.split(".")[1]?.length ?? 0));
}

export function describePrinted({
  value,
  standardError,
  standardDeviation,
  interval,
  range,
  below,
  above,
}: Printed): string {
  if (range) return range.join(" to ");
  if (interval) return `${value ?? ""} [${interval.join(", ")}]`.trim();
  if (value === undefined) return below === undefined ? `> ${above}` : `< ${below}`;
  if (standardError !== undefined) return `${value} (se ${standardError})`;
  return standardDeviation === undefined ? String(value) : `${value} (sd ${standardDeviation})`;
}

function placed(figure: Figure, dimension: string, position: AxisValue): Figure {
  if (isPlaceKey(dimension)) return { ...figure, [dimension]: String(position) };
  return { ...figure, at: { ...figure.at, [dimension]: position } };
}

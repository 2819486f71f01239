import type { Scale } from "./scales.ts";

export interface Point {
  readonly series: string;
  readonly panel: string;
  /** A number on a scale, or else a category. */
  readonly x: number | string;
  readonly y: number;
  /** The ends of its error bar. */
  readonly low?: number;
  readonly high?: number;
  readonly hover: string;
}

/** Whether it has a place on linear scales. */
export function isFinitePoint({ x, y }: Point): boolean {
  return Number.isFinite(y) && (typeof x === "string" || Number.isFinite(x));
}

export function barEnds(points: readonly Point[]): number[] {
  return points.flatMap(({ y, low = y, high = y }) => [low, high]).filter(Number.isFinite);
}

export function hasBars(points: readonly Point[]): boolean {
  return points.some(({ y, low = y, high = y }) => high > low);
}

export interface SeriesPlot {
  readonly points: readonly Point[];
  /** Drawn as dashed lines without markers. */
  readonly curves?: readonly Point[];
  /** The order of the legend, which fixes each series' colour and shape. It may name series that have no points. */
  readonly series: readonly string[];
  /** With no scale, x is a category. */
  readonly x: { readonly title: string; readonly scale?: Scale };
  readonly y: { readonly title: string; readonly scale: Scale };
  /** Whether each panel fits the vertical scale to its own points. */
  readonly isScaledByPanel?: boolean;
  /** Whether a line joins the points of a series, from left to right. */
  readonly joined: boolean;
  /** Whether the series are moved a few pixels apart, so that error bars at the same x do not hide each other. */
  readonly dodged?: boolean;
}

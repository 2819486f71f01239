import { mean } from "../../numerics/statistics/moments.ts";
import { quantileOfSorted, sorted } from "../../numerics/statistics/quantiles.ts";
import { formatMeasured } from "../format/numbers.ts";
import { numericAxis, rowAxis } from "./axes.ts";
import { hoverText, inPanels, Labels, type Specification } from "./chart.ts";
import type { Scale } from "./scales.ts";
import { COLOURS } from "./theme.ts";

const PROBABILITIES = { least: 0, low: 0.025, lower: 0.25, median: 0.5, upper: 0.75, high: 0.975, greatest: 1 };

/** A sample in eight numbers, so that a plot is the same size for any number of repetitions. */
export type Spread = Readonly<Record<keyof typeof PROBABILITIES | "mean" | "count", number>>;

export interface Box {
  readonly panel: string;
  readonly label: string;
  readonly spread: Spread;
}

export const BOX_KEY =
  "Boxes span the quartiles, with a bar at the median and a diamond at the mean. Whiskers span the central 95%, and dots mark the extremes.";

export function spreadOf(values: ArrayLike<number>): Spread {
  const ascending = sorted(values);
  const quantiles = Object.entries(PROBABILITIES).map(([name, share]) => [name, quantileOfSorted(ascending, share)]);
  return { ...Object.fromEntries(quantiles), mean: mean(values), count: values.length };
}

const LONGEST_TITLE = 60;
const EXTREME = { type: "circle", size: 10, color: "#59626c" };

/** From the back to the front, each with the fields where it starts and ends. Those with `aria` have a hover text. */
const PARTS: [mark: Specification, from: keyof Spread, to?: keyof Spread][] = [
  [{ type: "rule", color: "#222" }, "low", "high"],
  [{ type: "bar", size: 13, fill: "#bcdcf0", stroke: COLOURS[0], aria: true }, "lower", "upper"],
  [{ type: "tick", size: 13, thickness: 2, color: COLOURS[0] }, "median"],
  [EXTREME, "least"],
  [EXTREME, "greatest"],
  [{ type: "point", shape: "diamond", size: 45, fill: "white", stroke: "#222", strokeWidth: 1, aria: true }, "mean"],
];

/** Horizontal box plots, which leave room for long labels. */
export function boxChart(boxes: readonly Box[], title: string, scale: Scale): Specification {
  const rows = new Labels(
    "rows",
    boxes.map(({ label }) => label),
    56,
  );
  const panels = new Labels(
    "panels",
    boxes.map(({ panel }) => panel),
    48,
  );
  const values = boxes.map((box) => ({
    ...box.spread,
    row: rows.positionOf(box.label),
    panel: panels.positionOf(box.panel),
    hover: describe(box),
  }));
  const zero = {
    data: { values: [{ zero: 0 }] },
    mark: { type: "rule", color: "#8a929b", strokeDash: [4, 3], aria: false },
    encoding: { x: numericAxis("zero", title, scale, LONGEST_TITLE) },
  };
  const parts = PARTS.map(([mark, from, to]) => ({
    mark: { aria: false, opacity: 1, ...mark },
    encoding: {
      y: rowAxis("row", rows),
      x: numericAxis(from, title, scale, LONGEST_TITLE),
      ...(to && { x2: { field: to } }),
      description: { field: "hover" },
    },
  }));
  const size = { width: 420, height: { step: 10 + 14 * rows.mostLines } };
  const panel = { ...size, layer: [zero, ...parts] };
  return { data: { values }, params: [rows.parameter, panels.parameter], ...inPanels(panels, 2, panel) };
}

/** The digits follow the quartiles' distance over √n, which is about the standard error of a central quantile. */
function describe({ label, panel, spread }: Box): string {
  const mcse = (spread.upper - spread.lower) / Math.sqrt(spread.count);
  const print = (value: number): string => formatMeasured({ value, mcse }).text;
  return hoverText(
    label,
    panel,
    `median ${print(spread.median)}, mean ${print(spread.mean)}`,
    `quartiles ${print(spread.lower)} to ${print(spread.upper)}`,
    `central 95% ${print(spread.low)} to ${print(spread.high)}`,
    `all ${spread.count}: ${print(spread.least)} to ${print(spread.greatest)}`,
  );
}

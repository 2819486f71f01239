import { NORMAL_95 } from "../../numerics/special-functions.ts";
import { maximum, mean, minimum } from "../../numerics/statistics/moments.ts";
import { distinct, groupBy } from "../../results/grouping.ts";
import { type Chart, hoverText } from "../charts/chart.ts";
import type { Scale } from "../charts/scales.ts";
import { seriesFigures } from "../charts/series-figures.ts";
import { hasBars, isFinitePoint, type Point } from "../charts/series-plot.ts";
import { hasNonPositive, isVector, type Quantity, type Result } from "../content/quantities.ts";
import { yardstickNote } from "../content/variants.ts";
import { formatMeasured, inOneLine } from "../format/numbers.ts";
import { sentences } from "../format/text.ts";
import type { PlottedMeasure } from "./measures.ts";

/** Costs within this factor would be drawn in one column. */
const SAME_COST = 1.05;

/** Where a result goes in a plot. */
export interface Placing {
  readonly title: string;
  readonly x: (result: Result) => number | string;
  readonly describe: (result: Result) => string;
  /** Absent for categories. */
  readonly scale?: (values: readonly number[]) => Scale;
  readonly panel: (result: Result) => string;
  /** Whether the plot compares estimators along x, as by cost, rather than each with itself. */
  readonly isAcrossSeries?: boolean;
  readonly joined: boolean;
  readonly dodged?: boolean;
  readonly note?: string;
}

/** One measure of some of a quantity's results, with a series for each estimator. Nothing, if it would show nothing. */
export function errorPlot(
  quantity: Quantity,
  results: readonly Result[],
  measure: PlottedMeasure,
  placing: Placing,
): Chart[] {
  const points = results.flatMap((result) => pointOf(result, measure, placing) ?? []);
  const finite = points.filter(isFinitePoint);
  if (finite.every(({ y }) => y === 0) || !runsAlongX(finite, placing)) return [];
  const subject = `${measure.name} of ${quantity.name}`;
  const note = sentences(
    isVector({ results })
      ? "Points are means over the coordinates, and bars their range."
      : hasBars(points) && "Bars are ±1.96 Monte Carlo standard errors.",
    measure.note,
    placing.note,
    leftOutNote(results),
    yardstickNote(results),
  );
  return seriesFigures(`${subject} against ${placing.title}`, note, {
    points,
    series: distinct(quantity.results.map(({ name }) => name)),
    x: { title: placing.title, scale: placing.scale?.(finite.map(({ x }) => Number(x))) },
    y: { title: subject, scale: measure.scale(finite) },
    joined: placing.joined,
    dodged: placing.dodged,
  });
}

function runsAlongX(points: readonly Point[], { isAcrossSeries }: Placing): boolean {
  const groups = groupBy(points, ({ panel, series }) => (isAcrossSeries ? panel : `${panel}\n${series}`));
  return [...groups.values()].some((group) => {
    const xs = distinct(group.map(({ x }) => x));
    return isAcrossSeries ? maximum(xs.map(Number)) > SAME_COST * minimum(xs.map(Number)) : xs.length > 1;
  });
}

export function leftOutNote(results: readonly Result[]): string {
  return sentences(
    results.some(({ summary }) => summary.failed > 0) && "Failed repetitions are left out.",
    results.some(hasNonPositive) && "Zero and negative estimates have no log and are left out.",
  );
}

function pointOf(result: Result, measure: PlottedMeasure, placing: Placing): Point | undefined {
  const figures = result.coordinates.flatMap((summary) => measure.pick(summary, result.cell) ?? []);
  if (figures.length === 0) return undefined;
  const values = figures.map(({ value }) => value);
  const reach = figures.length === 1 && Number.isFinite(figures[0].mcse) ? NORMAL_95 * figures[0].mcse : 0;
  const [y, low, high] = [mean(values), minimum(values) - reach, maximum(values) + reach];
  const print = (value: number): string => formatMeasured({ value, mcse: mean(figures.map(({ mcse }) => mcse)) }).text;
  const figure =
    figures.length === 1 ? inOneLine(formatMeasured(figures[0])) : `${print(y)} (${print(low)} to ${print(high)})`;
  const hover = hoverText(result.name, placing.describe(result), `${measure.name} ${figure}`);
  return { series: result.name, panel: placing.panel(result), x: placing.x(result), y, low, high, hover };
}

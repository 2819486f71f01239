import { NORMAL_95 } from "../../numerics/special-functions.ts";
import { distinct } from "../../results/grouping.ts";
import type { JudgedPlot, Point as JudgedPoint, MeasurePlot } from "../../results/judgement/display-data.ts";
import { type Chart, hoverText } from "../charts/chart.ts";
import { settingScale } from "../charts/scale-choice.ts";
import { levelScale, linearScale, logScale, MOST_TICKS, type Scale } from "../charts/scales.ts";
import { seriesFigures } from "../charts/series-figures.ts";
import { barEnds, hasBars, isFinitePoint, type Point } from "../charts/series-plot.ts";
import { formatNumber, inOneLine } from "../format/numbers.ts";
import { sentences } from "../format/text.ts";
import { absences, rowEntry } from "../judged/row-entry.ts";
import { dimensionTitle, type Wording } from "../judged/wording.ts";
import { curvePoints, horizontalOf } from "./curves.ts";
import { offsetScale } from "./measures.ts";

/** A plot that the experiment file declares. It throws, with the reason, when there is nothing to draw. */
export async function declaredCharts(plot: JudgedPlot, wording: Wording): Promise<Chart[]> {
  const { title, note, data } = plot;
  if (plot.kind === "vegaLite")
    return [{ title, note, specification: { data: { values: data }, ...plot.specification } }];
  const charts = await measureCharts(plot, wording);
  if (charts.length === 0)
    throw new Error(sentences("No point has a finite place on its scales.", absences(plot.data)));
  return charts;
}

async function measureCharts(plot: MeasurePlot, wording: Wording): Promise<Chart[]> {
  const valued = plot.data.filter(({ value }) => value !== undefined);
  const isSetting = valued.every((row) => wording.position(row, plot.x) !== "");
  // A profile may leave an axis one value. As a category, it sets the series side by side.
  const isLone = isSetting && plot.curves.length === 0 && distinct(valued.map(({ x }) => x)).length === 1;
  const numeric = !isLone && valued.every(({ x }) => x === undefined || typeof x === "number");
  const points = valued
    .map((row) => pointOf(row, plot, wording))
    .map((point) => (numeric ? point : { ...point, x: String(point.x) }));
  if (!points.some(isFinitePoint)) return [];
  const curves = (await Promise.all(plot.curves.map((curve) => curvePoints(curve, plot, points, wording)))).flat();
  const finite = [...points, ...curves].filter(isFinitePoint);
  const horizontal = (): Scale => {
    const xs = finite.map(({ x }) => Number(x));
    return isSetting ? settingScale(xs, plot.logX) : (plot.logX ? logScale : linearScale)(xs);
  };
  const note = sentences(
    plot.note,
    hasBars(points) &&
      (valued.some(({ upper }) => upper)
        ? "Bars span the coordinates, with the marker midway."
        : "Bars are ±1.96 Monte Carlo standard errors."),
    valued.some(({ omitted }) => omitted > 0) &&
      "Some points leave out repetitions: failed, filtered out or not positive.",
    absences(plot.data),
    wording.yardstickNote(plot.data),
  );
  return seriesFigures(plot.title, note, {
    points,
    curves,
    series: distinct(points.map(({ series }) => series)),
    x: {
      title: isSetting ? dimensionTitle(plot.x) : wording.measure(plot.x),
      scale: numeric ? horizontal() : undefined,
    },
    y: { title: wording.subject(plot.data), scale: verticalScale(plot, finite) },
    joined: numeric,
    // Points that are read against a curve must stay where they are.
    dodged: numeric && isSetting && curves.length === 0 && distinct(points.map(({ x }) => x)).length <= MOST_TICKS,
  });
}

/** One estimator's bias often dwarfs the rest. A curve keeps the axis linear, where its shape is known. */
function verticalScale({ logY, curves, data }: MeasurePlot, points: readonly Point[]): Scale {
  const heights = points.map(({ y }) => y);
  if (logY) return logScale(heights, barEnds(points));
  const isBias = curves.length === 0 && data.every(({ measure }) => measure === "bias");
  return isBias ? offsetScale(points) : levelScale(barEnds(points));
}

function pointOf(row: JudgedPoint, plot: MeasurePlot, wording: Wording): Point {
  const { value = Number.NaN, mcse = Number.NaN, upper } = row;
  const reach = Number.isFinite(mcse) ? NORMAL_95 * mcse : 0;
  const isMeasure = typeof row.x === "number" && wording.position(row, plot.x) === "";
  const beside = isMeasure ? `${wording.measure(plot.x)} ${formatNumber(Number(row.x))}` : "";
  const [low, high] = upper ? [value, upper.value] : [value - reach, value + reach];
  return {
    series: wording.place(row, plot.lines),
    panel: wording.place(row, plot.panels),
    x: horizontalOf(row, plot, wording),
    y: upper ? (low + high) / 2 : value,
    low,
    high,
    hover: hoverText(wording.address(row), inOneLine(rowEntry(row)), beside),
  };
}

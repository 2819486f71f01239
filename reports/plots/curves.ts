import { maximum, minimum } from "../../numerics/statistics/moments.ts";
import { distinct, groupBy } from "../../results/grouping.ts";
import type { Curve, Point as JudgedPoint, MeasurePlot } from "../../results/judgement/display-data.ts";
import { hoverText } from "../charts/chart.ts";
import { evaluateExpression } from "../charts/expression.ts";
import type { Point } from "../charts/series-plot.ts";
import type { Wording } from "../judged/wording.ts";

const SAMPLES = 80;

/** A theory curve, in each panel of the plot whose `points` are given. */
export async function curvePoints(
  curve: Curve,
  plot: MeasurePlot,
  points: readonly Point[],
  wording: Wording,
): Promise<Point[]> {
  if (curve.kind === "results") return fromResults(curve.label, curve.data, plot, wording);
  const pairs = curve.kind === "points" ? curve.points : await sampled(curve.expression, points, plot.logX);
  return distinct(points.map(({ panel }) => panel)).flatMap((panel) =>
    pairs.map(([x, y]) => ({ series: curve.label, panel, x, y, hover: hoverText(curve.label) })),
  );
}

/** Across the plotted range, or at each category. */
async function sampled(expression: string, points: readonly Point[], log: boolean): Promise<[Point["x"], number][]> {
  const given = distinct(points.map(({ x }) => x));
  const positions = given
    .flatMap((x) => (typeof x === "number" ? (log ? Math.log(x) : x) : []))
    .filter(Number.isFinite);
  const [low, high] = [minimum(positions), maximum(positions)];
  const grid = Array.from({ length: SAMPLES + 1 }, (_, index) => low + ((high - low) * index) / SAMPLES);
  const xs = positions.length === 0 ? given : log ? grid.map(Math.exp) : grid;
  const ys = await evaluateExpression(expression, xs);
  if (!ys.some(Number.isFinite)) throw new Error(`The curve ${expression} has no finite value on the plot.`);
  return xs.map((x, index) => [x, ys[index]]);
}

/** A panel takes the results that lie in it. A line that repeats another, as a truth does for each estimator, is drawn once. */
function fromResults(label: string, data: readonly JudgedPoint[], plot: MeasurePlot, wording: Wording): Point[] {
  const valued = data.filter(({ x, value }) => x !== undefined && value !== undefined);
  const meets = (dimension: string): boolean => {
    const plotted = new Set(plot.data.map((row) => wording.position(row, dimension)));
    return valued.some((row) => plotted.has(wording.position(row, dimension)));
  };
  const shared = plot.panels.filter(meets);
  const telling = distinct([...plot.lines, ...plot.panels, "estimator", "measure"]).filter((name) => name !== plot.x);
  return [...groupBy(plot.data, (row) => wording.place(row, plot.panels))].flatMap(([panel, [member]]) => {
    const inside = valued.filter((row) => wording.place(row, shared) === wording.place(member, shared));
    const all = [...groupBy(inside, (row) => wording.place(row, telling)).values()];
    const lines = [...groupBy(all, (line) => line.map(({ x, value }) => [x, value]).join()).values()].map(
      ([line]) => line,
    );
    const differing = telling.filter((name) => distinct(lines.map(([row]) => wording.position(row, name))).length > 1);
    return lines.flat().map((row) => {
      const series = [label, wording.place(row, differing)].filter(Boolean).join(", ");
      return { series, panel, x: horizontalOf(row, plot, wording), y: Number(row.value), hover: hoverText(series) };
    });
  });
}

/** A category is put into words. A measure with no value has no place. */
export function horizontalOf(point: JudgedPoint, plot: MeasurePlot, wording: Wording): Point["x"] {
  return typeof point.x === "number" || point.x === undefined
    ? (point.x ?? Number.NaN)
    : wording.position(point, plot.x);
}

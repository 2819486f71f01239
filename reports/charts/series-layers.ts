import { groupBy } from "../../results/grouping.ts";
import { numericAxis } from "./axes.ts";
import type { Labels, Specification } from "./chart.ts";
import type { Point, SeriesPlot } from "./series-plot.ts";
import { COLOURS, DASHES, SHAPES } from "./theme.ts";

const WIDEST_DODGE = 14;
const MOST_FULL_MARKERS = 25;
const FULL_MARKERS_IN_CROWD = 6;

/** A crowded line has small markers, but keeps a few large enough to show its shape, at other places than its neighbours. */
export function markerSizes(points: readonly Point[], series: Labels): Map<Point, number> {
  const lines = [...groupBy(points, (point) => `${point.panel}\n${point.series}`).values()];
  return new Map(
    lines.flatMap((line) => {
      const stride = line.length > MOST_FULL_MARKERS ? Math.ceil(line.length / FULL_MARKERS_IN_CROWD) : 1;
      const first = Math.floor((stride * series.positionOf(line[0].series)) / series.count);
      return line.map((point, index) => [point, index % stride === first ? 65 : 12] as const);
    }),
  );
}

export function curveLayers({ y }: SeriesPlot, x: Specification, theories: Labels): Specification[] {
  const legend = {
    title: null,
    labelExpr: theories.lookUp,
    symbolType: "stroke",
    symbolSize: 600,
    symbolStrokeColor: "#444",
  };
  const strokeDash = { field: "curve", type: "nominal", scale: { range: DASHES }, legend };
  const encoding = { x, y: numericAxis("y", y.title, y.scale), strokeDash };
  return theories.count > 0
    ? [layerOf("isValid(datum.curve)", { type: "line", color: "#444", clip: true }, encoding)]
    : [];
}

/** Lines, then error bars, then markers. */
export function pointLayers(plot: SeriesPlot, x: Specification, series: Labels): Specification[] {
  const shown = [...new Set(plot.points.map((point) => series.positionOf(point.series)))].sort((a, b) => a - b);
  const isNamedByAxis = plot.points.every((point) => point.x === point.series);
  const styled = (styles: readonly string[]): Specification => ({
    field: "series",
    type: "nominal",
    scale: { domain: shown, range: shown.map((position) => styles[position]) },
    legend: isNamedByAxis ? null : { title: null, labelExpr: series.lookUp },
  });
  const y = (field: string): Specification => numericAxis(field, plot.y.title, plot.y.scale);
  const sideBySide = !plot.x.scale && !isNamedByAxis && { xOffset: { field: "series" } };
  const shared = { x, y: y("y"), color: styled(COLOURS), ...sideBySide };
  const step = Math.min(3, WIDEST_DODGE / series.count);
  const dodge = plot.dodged && { xOffset: { expr: `${step} * (datum.series - ${(series.count - 1) / 2})` } };
  const marker = { type: "point", filled: true, opacity: 0.9, size: { expr: "datum.size" }, aria: true, ...dodge };
  const bars = { ...shared, y: y("low"), y2: { field: "high" } };
  return [
    ...(plot.joined ? [layerOf("isValid(datum.series)", { type: "line", ...dodge }, shared)] : []),
    layerOf("datum.high > datum.low", { type: "rule", ...dodge }, bars),
    layerOf("isValid(datum.series)", marker, { ...shared, shape: styled(SHAPES), description: { field: "hover" } }),
  ];
}

function layerOf(filter: string, mark: Specification, encoding: Specification): Specification {
  return { transform: [{ filter }], mark: { strokeWidth: 1.2, aria: false, ...mark }, encoding };
}

import { categoryAxis, numericAxis } from "./axes.ts";
import { inPanels, Labels, type Specification } from "./chart.ts";
import { curveLayers, markerSizes, pointLayers } from "./series-layers.ts";
import type { Point, SeriesPlot } from "./series-plot.ts";

const FIGURE_WIDTH = 860;
const LEGEND_WIDTH = 340;
/** In pixels, with its gaps. */
const LEGEND_SYMBOL = 30;
/** For one panel, two, and more. */
const PANEL_WIDTHS = [360, 350, 270];

/** Points with error bars, for no more series than there are shapes. */
export function seriesChart(plot: SeriesPlot): Specification {
  const { points, curves = [], x } = plot;
  const series = new Labels("seriesLabels", plot.series, 40);
  const theories = new Labels(
    "curveLabels",
    curves.map((point) => point.series),
    40,
  );
  const panels = new Labels(
    "panels",
    points.map(({ panel }) => panel),
    32,
  );
  const categories = new Labels("categories", x.scale ? [] : points.map((point) => String(point.x)), 24);
  const placed = ({ series: _, ...point }: Point): Specification => ({
    ...point,
    panel: panels.positionOf(point.panel),
    x: x.scale ? point.x : categories.positionOf(String(point.x)),
  });
  const hasPlace = (point: Point): boolean => panels.has(point.panel) && (!!x.scale || categories.has(String(point.x)));
  // Curves have a field of their own, since Vega-Lite merges the legends of one field.
  const sizes = markerSizes(points, series);
  const values = [
    ...points.map((point) => ({ ...placed(point), series: series.positionOf(point.series), size: sizes.get(point) })),
    ...curves.filter(hasPlace).map((point) => ({ ...placed(point), curve: theories.positionOf(point.series) })),
  ];
  const categoryWidth = Math.max(16 * categories.mostLines, 8 * series.count);
  const width = Math.max(PANEL_WIDTHS[Math.min(panels.count, 3) - 1], categories.count * categoryWidth);
  const horizontal = x.scale ? numericAxis("x", x.title, x.scale) : categoryAxis("x", x.title, categories, width);
  const { domain: _, ...unbounded } = plot.y.scale.scale;
  const scaled = plot.isScaledByPanel
    ? { ...plot, y: { ...plot.y, scale: { ...plot.y.scale, scale: unbounded } } }
    : plot;
  const layer = [...curveLayers(scaled, horizontal, theories), ...pointLayers(scaled, horizontal, series)];
  // The rows are filled evenly, so that four panels make a square.
  const rows = Math.ceil(panels.count / (Math.floor(FIGURE_WIDTH / width) || 1));
  const columns = Math.ceil(panels.count / rows);
  return {
    data: { values },
    params: [series, theories, panels, categories].map((labels) => labels.parameter),
    ...inPanels(panels, columns, { width, height: panels.count > 2 ? 220 : 270, layer }, plot.isScaledByPanel),
    ...(columns > 1 && { config: { legend: legendAbove(Math.max(series.widest, theories.widest)) } }),
  };
}

/** Over the first panel, since a narrow window shows one panel at a time and would hide a legend beside the last. */
function legendAbove(widestLabel: number): Specification {
  const columns = Math.floor(LEGEND_WIDTH / (widestLabel + LEGEND_SYMBOL)) || 1;
  return { orient: "top", columns, offset: 8, layout: { top: { direction: "vertical", anchor: "start" } } };
}

import { counted, sentences } from "../format/text.ts";
import type { Chart } from "./chart.ts";
import type { Scale } from "./scales.ts";
import { seriesChart } from "./series-chart.ts";
import type { Point, SeriesPlot } from "./series-plot.ts";
import { SHAPES } from "./theme.ts";

/** Whether it has a place on linear scales. */
export function isFinitePoint({ x, y }: Point): boolean {
  return Number.isFinite(y) && (typeof x === "string" || Number.isFinite(x));
}

export function barEnds(points: readonly Point[]): number[] {
  return points.flatMap(({ y, low = y, high = y }) => [low, high]).filter(Number.isFinite);
}

/**
 * With more series than shapes, several charts on the same scales share them out. A point that has no place on the
 * scales is counted in the note, and never drawn somewhere else.
 */
export function seriesFigures(title: string, note: string, plot: SeriesPlot): Chart[] {
  const fits = (value: number | string, scale?: Scale): boolean => scale?.kind !== "log" || Number(value) > 0;
  const drawable = (point: Point): boolean =>
    isFinitePoint(point) && fits(point.x, plot.x.scale) && fits(point.y, plot.y.scale);
  const parts = Math.ceil(plot.series.length / SHAPES.length);
  const size = Math.ceil(plot.series.length / parts);
  return Array.from({ length: parts }, (_, part) => part).flatMap((part) => {
    const series = plot.series.slice(part * size, (part + 1) * size);
    const all = plot.points.filter((point) => series.includes(point.series));
    const points = all.filter(drawable);
    if (points.length === 0) return [];
    const lost = all.length - points.length;
    return {
      title: parts > 1 ? `${title} (${part + 1} of ${parts})` : title,
      note: sentences(
        note,
        plot.dodged && series.length > 1 && "Series are moved slightly apart.",
        points.some((point) => isCut(point, plot.y.scale)) && "A bar that meets the frame goes on beyond it.",
        lost > 0 && `Not drawn: ${counted(lost, "point")} with no finite place on these scales.`,
      ),
      specification: seriesChart({ ...plot, series, points, curves: plot.curves?.filter(drawable) }),
    };
  });
}

function isCut({ y, low = y, high = y }: Point, { kind, scale }: Scale): boolean {
  const [bottom, top] = scale.domain as number[];
  return kind === "log" && (low < bottom || high > top);
}

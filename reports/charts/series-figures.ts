import { counted, sentences } from "../format/text.ts";
import type { Chart } from "./chart.ts";
import { hasFlatPanel, outlyingSeries } from "./flattening.ts";
import { levelScale, type Scale } from "./scales.ts";
import { seriesChart } from "./series-chart.ts";
import { barEnds, isFinitePoint, type Point, type SeriesPlot } from "./series-plot.ts";
import { SHAPES } from "./theme.ts";

/** Where a few series flatten the others on a scale of levels, a second plot shows the others alone. */
export function seriesFigures(title: string, note: string, plot: SeriesPlot): Chart[] {
  const outlying = plot.y.scale.isLevel ? outlyingSeries(plot.points.filter(isFinitePoint)) : [];
  if (outlying.length === 0) return sharedOut(title, note, plot);
  const points = plot.points.filter(({ series }) => !outlying.includes(series));
  const y = { ...plot.y, scale: levelScale(barEnds([...points, ...(plot.curves ?? [])].filter(isFinitePoint))) };
  const closer = sentences(`Left out, as far from the others: ${outlying.join("; ")}.`, note);
  return [...sharedOut(title, note, plot), ...sharedOut(`${title}, close up`, closer, { ...plot, points, y })];
}

/**
 * With more series than shapes, several charts on the same scales share them out. A point that has no place on the
 * scales is counted in the note, and never drawn somewhere else.
 */
function sharedOut(title: string, note: string, plot: SeriesPlot): Chart[] {
  const fits = (value: number | string, scale?: Scale): boolean => scale?.kind !== "log" || Number(value) > 0;
  const drawable = (point: Point): boolean =>
    isFinitePoint(point) && fits(point.x, plot.x.scale) && fits(point.y, plot.y.scale);
  const isScaledByPanel =
    plot.y.scale.isLevel && hasFlatPanel([...plot.points, ...(plot.curves ?? [])].filter(drawable));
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
        isScaledByPanel && "Each panel has its own vertical scale.",
        plot.dodged && series.length > 1 && "Series are moved slightly apart.",
        points.some((point) => isCut(point, plot.y.scale)) && "A bar that meets the frame goes on beyond it.",
        lost > 0 && `Not drawn: ${counted(lost, "point")} with no finite place on these scales.`,
      ),
      specification: seriesChart({ ...plot, series, points, isScaledByPanel, curves: plot.curves?.filter(drawable) }),
    };
  });
}

function isCut({ y, low = y, high = y }: Point, { kind, scale }: Scale): boolean {
  const [bottom, top] = scale.domain as number[];
  return kind === "log" && (low < bottom || high > top);
}

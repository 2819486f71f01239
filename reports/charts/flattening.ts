import { maximum, minimum } from "../../numerics/statistics/moments.ts";
import { median } from "../../numerics/statistics/quantiles.ts";
import { groupBy } from "../../results/grouping.ts";
import { ROUNDING_NOISE } from "../format/numbers.ts";
import { barEnds, type Point } from "./series-plot.ts";

/** Series within this share of an axis are a few markers high, and cannot be told apart. */
const FLAT_SERIES = 0.1;
/** It is larger, since the remedy takes no second plot. */
const FLAT_PANEL = 0.25;

/**
 * The fewest series whose distance from the middle of their panel squeezes the others into a sliver of a linear axis.
 * They are under half of all, or they would not be the exception.
 */
export function outlyingSeries(points: readonly Point[]): string[] {
  const middleOf = (some: readonly Point[]): number => median(some.map(({ y }) => y));
  const offsets = [...groupBy(points, ({ panel }) => panel).values()].flatMap((panel) => {
    const lines = [...groupBy(panel, ({ series }) => series)];
    const middle = median(lines.map(([, line]) => middleOf(line)));
    return lines.flatMap(([name, line]) => barEnds(line).map((end) => ({ name, offset: end - middle })));
  });
  const ranked = [...groupBy(offsets, ({ name }) => name)]
    .map(([name, members]) => ({ name, heights: members.map(({ offset }) => offset) }))
    .sort((left, right) => largest(right.heights) - largest(left.heights));
  const spanWithout = (count: number): number => span(ranked.slice(count).flatMap(({ heights }) => heights));
  for (let count = 1; 2 * count < ranked.length; count++) {
    if (spanWithout(count) >= FLAT_SERIES * spanWithout(0)) continue;
    const agree = spanWithout(count) <= ROUNDING_NOISE * Math.abs(middleOf(points));
    return agree ? [] : ranked.slice(0, count).map(({ name }) => name);
  }
  return [];
}

/** Whether a scale that all the panels share would flatten one of them, and each has a range to fit its own to. */
export function hasFlatPanel(points: readonly Point[]): boolean {
  const narrowest = minimum([...groupBy(points, ({ panel }) => panel).values()].map((panel) => span(barEnds(panel))));
  const all = barEnds(points);
  return narrowest > ROUNDING_NOISE * largest(all) && narrowest < FLAT_PANEL * span(all);
}

function span(heights: readonly number[]): number {
  return maximum(heights) - minimum(heights);
}

function largest(heights: readonly number[]): number {
  return maximum(heights.map(Math.abs));
}

import { maximum } from "../../numerics/statistics/moments.ts";
import { distinct } from "../../results/grouping.ts";
import type { Row } from "../../results/judgement/judgement.ts";
import { formatMagnitude, formatMeasured, formatNumber } from "../format/numbers.ts";
import { counted, sentences } from "../format/text.ts";
import { measuredEntry, rangeEntry } from "../tables/entries.ts";
import type { Entry } from "../tables/table.ts";

const MOST_REASONS = 3;

/** A star marks a figure that leaves out some repetitions. */
export function rowEntry(row: Row | undefined): Entry {
  if (row?.value === undefined) return { text: "–", numbers: {}, tone: "quiet" };
  const format = formatOf(row);
  const lower = measuredEntry({ value: row.value, mcse: row.mcse ?? Number.NaN }, format);
  const entry = (row.upper && rangeEntry([lower, measuredEntry(row.upper, format)])) ?? lower;
  if (row.omitted === 0) return entry;
  return { ...entry, margin: sentences(entry.margin, "*"), numbers: { ...entry.numbers, omitted: row.omitted } };
}

/** A deterministic method is timed once, and that time is not exact as its estimate is. */
function formatOf({ measure, mcse, isMagnitude }: Row): typeof formatMeasured {
  if (measure === "seconds" && mcse === 0) return ({ value }) => ({ text: formatNumber(value, 2) });
  return isMagnitude ? formatMagnitude : formatMeasured;
}

/** What the margins and stars of `rowEntry` mean. */
export function entryKey(rows: readonly Row[]): string {
  const valued = rows.filter(({ value }) => value !== undefined);
  const omitted = maximum(valued.map((row) => row.omitted));
  return sentences(
    valued.some(({ upper, mcse }) => !upper && mcse !== 0) && "± is one Monte Carlo standard error.",
    valued.some(({ upper }) => upper) && "Ranges are over the coordinates.",
    omitted > 0 && `* Leaves out up to ${counted(omitted, "repetition")}: failed, filtered out or not positive.`,
  );
}

/** Why some rows have no value. */
export function absences(rows: readonly Row[]): string | undefined {
  const reasons = distinct(rows.flatMap(({ absent }) => absent ?? []));
  if (reasons.length === 0) return undefined;
  const more = reasons.length - MOST_REASONS;
  return sentences("Where there is no value:", ...reasons.slice(0, MOST_REASONS), more > 0 && `And ${more} more.`);
}

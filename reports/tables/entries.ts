import type { Measured, Ratio } from "../../results/measures/summary.ts";
import {
  formatCount,
  formatMagnitude,
  formatMeasured,
  formatNumber,
  formatRatio,
  formatSeconds,
  inOneLine,
} from "../format/numbers.ts";
import { sentences } from "../format/text.ts";
import type { Shading } from "./shades.ts";
import type { Entry } from "./table.ts";

export function measuredEntry(measured: Measured, format = formatMeasured): Entry {
  return { ...format(measured), numbers: { "": measured.value, MCSE: measured.mcse } };
}

/** For a heat map: two digits at most, with the error on hover. */
export function shadedEntry(measured: Measured, { shadeOf }: Shading): Entry {
  const { value, mcse } = measured;
  return {
    text:
      value > 0 && (value < 1e-4 || value >= 1e4)
        ? value.toExponential(0).replace("+", "")
        : formatNumber(value, mcse > 0.3 * value ? 1 : 2),
    numbers: { "": value, MCSE: mcse },
    shade: shadeOf(value),
    hover: inOneLine(formatMagnitude(measured)),
  };
}

export function ratioEntry(ratio: Ratio): Entry {
  return { ...formatRatio(ratio), numbers: { "": ratio.value, low: ratio.low, high: ratio.high } };
}

export function numberEntry(value: number, digits?: number): Entry {
  return { text: formatNumber(value, digits), numbers: { "": value } };
}

export function countEntry(count: number): Entry {
  return { text: formatCount(count), numbers: { "": count } };
}

export function secondsEntry(seconds: number): Entry {
  return { text: formatSeconds(seconds), numbers: { "(seconds)": seconds } };
}

/** A setting, written as the user wrote it. */
export function settingEntry(value: string | number | boolean): Entry {
  return { text: String(value), numbers: typeof value === "number" ? { "": value } : undefined };
}

/** From the least of some figures to the greatest, each at its own digits. It says how many have no value. */
export function rangeEntry(entries: readonly Entry[]): Entry | undefined {
  const ordered = entries
    .filter((entry) => !Number.isNaN(sortValue(entry)))
    .sort((left, right) => sortValue(left) - sortValue(right));
  if (entries.length < 2 || ordered.length === 0) return entries[0];
  const [least, greatest] = [ordered[0], ordered[ordered.length - 1]];
  const absent = entries.length - ordered.length;
  return {
    text: least.text,
    margin:
      sentences(greatest.text !== least.text && `to ${greatest.text}`, absent > 0 && `(${absent} undefined)`) ||
      undefined,
    numbers: { least: sortValue(least), greatest: sortValue(greatest) },
  };
}

export function sortValue({ numbers = {} }: Entry): number {
  return Object.values(numbers)[0] ?? Number.NaN;
}

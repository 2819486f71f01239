import { NORMAL_95 } from "../../numerics/special-functions.ts";
import type { Measured, Ratio } from "../../results/measures/summary.ts";

/** A figure, and apart from it its `± error` or `[low, high]`, so that tables can align the two. */
export interface Printed {
  readonly text: string;
  readonly margin?: string;
}

/** An error below this share of its figure is the rounding of doubles, not Monte Carlo error. */
export const ROUNDING_NOISE = 1e-11;

/**
 * The figure ends at the same decimal place as its MCSE, which keeps one significant digit, or two when the first is
 * 1 or 2. An exact figure has no margin, and one whose error is unknown has `± ?`.
 */
export function formatMeasured({ value, mcse }: Measured): Printed {
  if (!Number.isFinite(value)) return { text: formatNumber(value) };
  if (!Number.isFinite(mcse)) return { text: withDecimals(value, 3, 2), margin: "± ?" };
  if (mcse <= Math.abs(value) * ROUNDING_NOISE) return { text: withDecimals(value, 4, 4) };
  const place = lastPlace(mcse);
  // Rounding may carry the figure into the next power of ten.
  const size = Math.max(Math.abs(value), mcse) + 10 ** place / 2;
  const power = size < 1e-3 && place < -5 ? exponent(size) : sharedPower(size);
  return { text: atPlace(value, place, power), margin: `± ${atPlace(mcse, place, power)}` };
}

/** As `formatMeasured`, but a positive figure keeps its first digit however large its error, since 0 would be a finding. */
export function formatMagnitude({ value, mcse }: Measured): Printed {
  if (!(value > 0 && mcse > value && mcse < Infinity)) return formatMeasured({ value, mcse });
  return { text: significant(value, 1), margin: `± ${significant(mcse, 1)}` };
}

/** The ratio and its ends get the significant digits that the interval's relative width supports, and at least two. */
export function formatRatio({ value, low, high }: Ratio): Printed {
  if (!Number.isFinite(value) || low === high) return { text: formatNumber(value, 4) };
  if (Number.isNaN(low) || Number.isNaN(high)) return { text: formatNumber(value, 2), margin: "[?]" };
  const error = (value * Math.log(high / low)) / (2 * NORMAL_95);
  const supported = error > 0 && error < Infinity ? exponent(value) - exponent(error) + 1 : 2;
  const print = (end: number): string => significant(end, Math.min(Math.max(supported, 2), 8), value >= 1e5);
  return { text: print(value), margin: `[${print(low)}, ${print(high)}]` };
}

/** For a number with no error of its own, such as a cost or a diagnostic. Trailing zeros are dropped. */
export function formatNumber(value: number, digits = 3): string {
  return significant(value, digits)
    .replace(/(\.\d*?)0+(?=e|$)/, "$1")
    .replace(/\.(?=e|$)/, "");
}

/** In full while it is short. A mean count may have a fraction. */
export function formatCount(count: number): string {
  return Math.abs(count) >= 100 && Math.abs(count) < 1e6 ? String(Math.round(count)) : formatNumber(count);
}

/** Two digits, since timings do not repeat to more. */
export function formatSeconds(seconds: number): string {
  const rounded = Number(seconds.toPrecision(2));
  if (rounded === 0 || !(rounded < 1)) return `${formatNumber(rounded)} s`;
  return rounded < 1e-3 ? `${formatNumber(rounded * 1e6)} µs` : `${formatNumber(rounded * 1e3)} ms`;
}

export function inOneLine({ text, margin }: Printed): string {
  return margin ? `${text} ${margin}` : text;
}

function exponent(value: number): number {
  return Number(value.toExponential().split("e")[1]);
}

function lastPlace(error: number): number {
  return exponent(error) - (Number(error.toExponential()[0]) < 3 ? 1 : 0);
}

/** The power of ten to write after the digits, or 0 where plain decimals are as easy to read. */
function sharedPower(size: number): number {
  return size < 1e-5 || size >= 1e6 ? exponent(size) : 0;
}

/** Rounded to a multiple of 10^place. The power is moved in the text, where it can neither overflow nor round. */
function atPlace(value: number, place: number, power: number): string {
  const scaled = Number(`${value.toExponential().split("e")[0]}e${exponent(value) - power}`);
  const unit = 10 ** (place - power);
  const digits = unit > 1 ? (Math.round(scaled / unit) * unit).toFixed(0) : scaled.toFixed(power - place);
  return `${Number(digits) === 0 ? digits.replace("-", "") : digits}${power === 0 ? "" : `e${power}`}`;
}

function significant(value: number, digits: number, withPower = false): string {
  if (Number.isNaN(value)) return "undefined";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  if (value === 0) return "0";
  const rounded = Number(value.toPrecision(digits));
  if (!Number.isFinite(rounded)) return value.toExponential(digits - 1).replace("+", "");
  return atPlace(
    rounded,
    exponent(rounded) - digits + 1,
    withPower ? exponent(rounded) : sharedPower(Math.abs(rounded)),
  );
}

/** A log evidence in the thousands is compared by its decimals, which a count of significant digits would cut. */
function withDecimals(value: number, digits: number, decimals: number): string {
  return formatNumber(
    value,
    Math.abs(value) < 1e6 ? Math.max(digits, exponent(value) + 1 + decimals) : digits + decimals,
  );
}

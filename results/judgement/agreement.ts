import { studentCdf } from "../../numerics/special-functions.ts";
import { degreesOfFreedom, mcseOf, type Statistic } from "../measures/statistic.ts";
import { errorAtPaperSize, printedError } from "./paper-error.ts";
import { binomialError, describeDistance, whyTooWide, whyUnreliable } from "./precision.ts";
import { type Figure, spanOf } from "./printed.ts";

const STANDARD_ERRORS = 3;

/** How many times the paper's error our own may be, for a location. It is a ninth of the paper's repetitions. */
const WIDEST_ERROR_RATIO = 3;

export interface Agreement {
  readonly agrees: boolean;
  readonly reason: string;
  /** Why our own error is too wide to tell, if it is. */
  readonly tooWide?: string;
  readonly chanceOfDiffering: number;
}

/**
 * Ranges agree only if they overlap. A gap between their facing ends that noise could explain leaves the matter open,
 * since an extreme over coordinates is so noisy that a gap of a factor of two can be such a one.
 */
export function agreementOfRange(figure: Figure, lower: Statistic, upper: Statistic): Agreement {
  const [ofLower, ofUpper] = [lower, upper].map((end) => agreementOf(figure, end));
  const { low, high } = spanOf(figure, lower.value);
  const facing = upper.value < low ? ofUpper : ofLower;
  const tooWide = ofLower.tooWide && ofUpper.tooWide;
  if (lower.value <= high && upper.value >= low)
    return { ...facing, tooWide, agrees: true, reason: "The ranges overlap." };
  const reason = `The ranges do not overlap. ${facing.reason}`;
  return {
    ...facing,
    reason,
    tooWide: facing.agrees ? "The ranges do not overlap, but their gap is within error." : tooWide,
  };
}

/** Within three combined standard errors, after the rounding. A magnitude is compared on the log scale. */
export function agreementOf(figure: Figure, ours: Statistic): Agreement {
  const { value } = ours;
  const span = spanOf(figure, value);
  const { low, high, rounding } = span;
  const printed = Math.min(Math.max(value, low), high);
  const nearest = Math.min(Math.max(value, low - rounding), high + rounding);
  const isLog = ours.kind === "magnitude" && value > 0 && value < Infinity && nearest > 0;
  const [ourUnit, paperUnit] = isLog ? [value, printed || nearest] : [1, 1];

  const mcse = mcseOf(ours);
  const ourError = Math.max(mcse, binomialError(ours, printed)) / ourUnit;
  const paperError = printedError(span, isLog, paperUnit) ?? errorAtPaperSize(figure, ours, printed) / ourUnit;
  const combined = Math.hypot(ourError, paperError);
  const gap = isLog ? Math.log(value / nearest) : value - nearest;
  // A figure exactly half a digit away must not be lost to the rounding of doubles.
  const isRounded = value === nearest || Math.abs(value - nearest) <= 4 * Number.EPSILON * Math.abs(nearest);
  const isInside = isRounded || isInInterval(figure, value);

  const isLoose = ours.kind === "location" && mcse > WIDEST_ERROR_RATIO * paperError;
  const tooWide = isLoose ? `Our MCSE is over ${WIDEST_ERROR_RATIO} times the paper's error.` : whyTooWide(ours);
  const agrees = isInside || Math.abs(gap) <= STANDARD_ERRORS * combined;
  const reason = isInside ? "Ours is within what is printed." : describeGap(gap, combined, value - printed);
  const caution = agrees ? "" : ` ${reason} That calls for more repetitions.`;
  const threshold = STANDARD_ERRORS + rounding / paperUnit / combined;
  const hasChance = combined > 0 && Number.isFinite(threshold);
  return {
    agrees,
    reason,
    tooWide: whyUnreliable(ours) ?? (mcse > rounding && tooWide ? `${tooWide}${caution}` : undefined),
    chanceOfDiffering: hasChance ? 2 * studentCdf(-threshold, Math.min(degreesOfFreedom(ours), 1e6)) : 0,
  };
}

function isInInterval({ interval }: Figure, value: number): boolean {
  return interval !== undefined && value >= Number(interval[0]) && value <= Number(interval[1]);
}

function describeGap(gap: number, combined: number, difference: number): string {
  const side = gap > 0 ? "higher" : "lower";
  if (combined > 0)
    return `Ours is ${describeDistance(gap / combined)} combined standard errors ${side}, after rounding.`;
  return `Ours is ${Math.abs(difference).toPrecision(3)} ${side}, with no Monte Carlo error.`;
}

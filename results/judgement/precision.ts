import { mcseOf, type Statistic } from "../measures/statistic.ts";

/** With fewer, an MCSE is itself too uncertain to decide anything. */
const FEWEST_REPETITIONS = 5;
const WIDEST_RELATIVE_ERROR = 0.4;
const WIDEST_SHARE_ERROR = 0.1;
const FURTHEST = 100;

/** Why the statistic has no usable error, if it has none. */
export function whyUnreliable(statistic: Statistic): string | undefined {
  const { count } = statistic;
  if (count < FEWEST_REPETITIONS) return `It takes ${FEWEST_REPETITIONS} repetitions to tell, and ours has ${count}.`;
  return Number.isFinite(mcseOf(statistic)) ? undefined : "Our figure has no finite MCSE.";
}

/** Why agreeing with this magnitude or share would mean nothing. A location has no scale of its own to go by. */
export function whyTooWide(statistic: Statistic): string | undefined {
  const { kind, value } = statistic;
  const mcse = mcseOf(statistic);
  if (kind === "magnitude" && mcse > WIDEST_RELATIVE_ERROR * value) {
    return `Our MCSE is over ${100 * WIDEST_RELATIVE_ERROR}% of our figure.`;
  }
  return kind === "share" && mcse > WIDEST_SHARE_ERROR ? `Our MCSE is over ${WIDEST_SHARE_ERROR}.` : undefined;
}

/** The error that a share would have if it were truly `share`. Its own MCSE is too small when it is near 0 or 1. */
export function binomialError({ kind, count }: Statistic, share: number): number {
  return kind === "share" && share > 0 && share < 1 ? Math.sqrt((share * (1 - share)) / count) : 0;
}

/** A distance in standard errors. The digits of a large one are only those of the noise in its divisor. */
export function describeDistance(standardErrors: number): string {
  return Math.abs(standardErrors) > FURTHEST ? `over ${FURTHEST}` : Math.abs(standardErrors).toFixed(1);
}

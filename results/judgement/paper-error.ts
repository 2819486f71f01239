import { mcseOf, type Statistic } from "../measures/statistic.ts";
import { binomialError } from "./precision.ts";
import type { Figure, Span } from "./printed.ts";

/**
 * The error that the paper prints, if any. On the log scale it is relative to `unit`, and an interval is measured in
 * logs: there a low end near zero is far off, and one at zero excludes nothing.
 */
export function printedError(
  { low: centre, standardError, facing }: Span,
  isLog: boolean,
  unit: number,
): number | undefined {
  if (!facing) return standardError === undefined ? undefined : standardError / unit;
  const { end, standardErrors } = facing;
  return Math.abs(isLog ? Math.log(Math.max(end, 0) / unit) : end - centre) / standardErrors;
}

/** Our sampling error at the paper's number of repetitions, or our whole error where that is not stated. */
export function errorAtPaperSize({ repetitions }: Figure, ours: Statistic, printed: number): number {
  const floor = binomialError(ours, printed);
  if (repetitions === undefined || ours.count === Infinity) return Math.max(mcseOf(ours), floor);
  const sampling = Math.max(mcseOf({ ...ours, truthEffects: new Map() }), floor);
  return sampling * Math.sqrt(ours.count / Number(repetitions));
}

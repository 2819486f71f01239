import { groupBy } from "../../results/grouping.ts";
import type { Measured, QuantitySummary } from "../../results/measures/summary.ts";
import { parseQuantity } from "../../results/store/quantity-name.ts";
import type { ReportedVariant } from "./variants.ts";

/** What a variant gave for one quantity: one summary for a scalar, one a coordinate for a vector, none if it failed. */
export interface Result extends ReportedVariant {
  readonly coordinates: readonly QuantitySummary[];
  /** For a point of a trace. */
  readonly step?: number;
}

/** A scalar or a whole vector, across the run. */
export interface Quantity {
  readonly name: string;
  /** A variant that gives only a trace is represented by its last step. */
  readonly results: readonly Result[];
  readonly traces: readonly Result[];
}

/** A variant with no estimate at all is listed under every quantity, so that its failures are seen. */
export function quantitiesOf(variants: readonly ReportedVariant[]): Quantity[] {
  const byBase = variants.map(({ summary }) =>
    groupBy(summary.quantities, (each) => parseQuantity(each.quantity).base),
  );
  return [...new Set(byBase.flatMap((bases) => [...bases.keys()]))].map((name) => {
    const own = variants.map((variant, index) => resultsByStep(variant, byBase[index].get(name) ?? []));
    const results = variants.flatMap((variant, index) =>
      byBase[index].size === 0 ? [{ ...variant, coordinates: [] }] : own[index].slice(-1),
    );
    return { name, results, traces: own.flat().filter(({ step }) => step !== undefined) };
  });
}

export function isVector({ results }: Pick<Quantity, "results">): boolean {
  return results.some(({ coordinates }) => coordinates.length > 1);
}

export function hasTruth({ coordinates }: Result): boolean {
  return coordinates.some(({ truth }) => truth !== undefined);
}

export function hasNonPositive({ coordinates }: Result): boolean {
  return coordinates.some(({ nonPositive }) => nonPositive > 0);
}

/** A spread in the last two digits of a double is rounding, and is shown as none. */
export function varianceOf({ variance, mean }: QuantitySummary): Measured | undefined {
  const isRounding = variance && mean && Math.sqrt(variance.value) < 1e-14 * Math.abs(mean.value);
  return isRounding ? { value: 0, mcse: 0 } : variance;
}

/** Its MCSE is that of the variance, by the delta method. */
export function standardDeviationOf(summary: QuantitySummary): Measured | undefined {
  const variance = varianceOf(summary);
  if (!variance) return undefined;
  const value = Math.sqrt(variance.value);
  return { value, mcse: value === 0 ? variance.mcse : variance.mcse / (2 * value) };
}

/** By step, with the final estimate last. */
function resultsByStep(variant: ReportedVariant, summaries: readonly QuantitySummary[]): Result[] {
  return [...groupBy(summaries, ({ quantity }) => parseQuantity(quantity).step)]
    .map(([step, coordinates]) => ({ ...variant, coordinates, step }))
    .sort((left, right) => (left.step ?? Infinity) - (right.step ?? Infinity));
}

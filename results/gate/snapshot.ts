import { maximum, mean, minimum, standardDeviation, sum } from "../../numerics/statistics/moments.ts";
import { repetitionSample } from "../measures/costs.ts";
import { present, sampleOf } from "../measures/sample.ts";
import { storedSeries } from "../measures/variants.ts";
import type { VariantEntry } from "../store/manifest.ts";
import { isLogScale } from "../store/quantity-name.ts";
import type { QuantityColumns, Series } from "../store/series.ts";
import type { StoredRun } from "../store/stored-run.ts";
import { BASELINE_FORMAT, type Baseline, type BaselineQuantity, type BaselineVariant } from "./baseline.ts";
import { robustSpread } from "./error-measures.ts";

/** What the gate keeps of a run. It holds no time, version or order of variants, so equal results give equal bytes. */
export function snapshot(run: StoredRun): Baseline {
  const { seed, repetitions, cells } = run.manifest;
  return {
    format: BASELINE_FORMAT,
    seed,
    repetitions,
    cells: cells.map(({ name, target, variants }) => ({
      name,
      target: { id: target.id, key: target.key, files: [...target.files] },
      estimators: variants
        .toSorted((left, right) => (left.label < right.label ? -1 : 1))
        .map((variant) => variantOf(variant, storedSeries(run, variant))),
    })),
  };
}

function variantOf({ label, deterministic }: VariantEntry, series: Series): BaselineVariant {
  const evaluations = [...present(repetitionSample(series, "evaluations").values)];
  return {
    label,
    deterministic,
    failed: { count: series.failures.size, of: series.done.length },
    evaluations: minimum(evaluations) === maximum(evaluations) ? [evaluations[0]] : evaluations,
    quantities: Array.from(series.quantities, ([name, columns]) => quantityOf(name, columns)),
  };
}

function quantityOf(name: string, columns: QuantityColumns): BaselineQuantity {
  const quantity = { ...columns, isLog: isLogScale(name) };
  const valuesOf = (of: "error" | "estimate" | "covered"): Float64Array =>
    present(sampleOf(quantity, of)?.values ?? new Float64Array(0));
  const errors = valuesOf(columns.truth ? "error" : "estimate");
  const covered = valuesOf("covered");
  const truths = columns.truth && present(columns.truth);
  const estimates = present(columns.estimate).length;
  const decimals = decimalsFor(errors);
  const brief = (value: number): number | undefined =>
    Number.isFinite(value) ? Number(value.toPrecision(3)) : undefined;
  const fixedKind = columns.truthKind === "reference" ? "reference" : "fixed";
  return {
    name,
    truth: truths && mean(truths),
    truthKind: truths && (minimum(truths) === maximum(truths) ? fixedKind : "varying"),
    bias: truths && brief(mean(errors)),
    standardDeviation: brief(standardDeviation(errors)),
    nonPositive: { count: estimates - errors.length, of: estimates },
    covered: covered.length > 0 ? { count: sum(covered), of: covered.length } : undefined,
    decimals,
    errors: Array.from(errors, (error) => rounded(error, decimals)),
  };
}

/** Where all errors are equal, ten digits of them. */
function decimalsFor(errors: Float64Array): number {
  const resolution = Math.max(1e-4 * (robustSpread(errors) || 0), 1e-10 * Math.abs(errors[0] ?? 0));
  return resolution > 0 ? -Math.floor(Math.log10(resolution)) : 20;
}

export function rounded(value: number, decimals: number): number {
  const units = Math.round(value * 10 ** decimals);
  return Number.isSafeInteger(units) ? Number(`${units}e${-decimals}`) : value;
}

import { mean } from "../../numerics/statistics/moments.ts";
import type { CostKind, Series } from "../store/series.ts";
import { present, type Sample } from "./sample.ts";
import type { MeanCost } from "./summary.ts";
import type { RepetitionSource } from "./vocabulary.ts";

const EVALUATIONS = ["densities", "gradients", "hessians"] as const;

/** Some targets charge fractions of an evaluation, whose sum gathers rounding errors. Counts keep four decimals. */
const FINEST_COUNT = 1e4;

type Payer = "own" | "total";

/** Over every repetition that ran, because a failure is paid for too. Zero before any has. */
export function meanCost(series: Series, payer: Payer): MeanCost {
  const [densities, gradients, hessians, seconds] = [...EVALUATIONS, "seconds" as const].map(
    (kind) => mean(present(spending(series, [kind], payer))) || 0,
  );
  return { evaluations: densities + gradients + hessians, densities, gradients, hessians, seconds };
}

/** Counts include the shared stages, except for `ownEvaluations`. Seconds are the estimator's own. */
export function repetitionSample(series: Series, of: RepetitionSource): Sample {
  if (of === "failed") {
    const values = Float64Array.from(series.done, (done, at) => (done ? Number(series.failures.has(at)) : Number.NaN));
    return { values, logUnit: 0, kind: "share" };
  }
  const kinds = of === "evaluations" || of === "ownEvaluations" ? EVALUATIONS : [of];
  const payer = of === "ownEvaluations" || of === "seconds" ? "own" : "total";
  return { values: spending(series, kinds, payer), logUnit: 0, kind: "magnitude" };
}

function spending({ done, ownCost, sharedCost }: Series, kinds: readonly CostKind[], payer: Payer): Float64Array {
  const total = new Float64Array(done.length);
  for (let index = 0; index < total.length; index++) if (!done[index]) total[index] = Number.NaN;
  for (const column of kinds.flatMap((kind) => [ownCost[kind], payer === "total" ? sharedCost[kind] : undefined])) {
    if (column) for (let index = 0; index < total.length; index++) total[index] += column[index] || 0;
  }
  if (kinds.includes("seconds")) return total;
  for (let index = 0; index < total.length; index++)
    total[index] = Math.round(total[index] * FINEST_COUNT) / FINEST_COUNT;
  return total;
}

import { distinct } from "../../results/grouping.ts";
import type { Manifest } from "../../results/store/manifest.ts";
import { counted } from "../format/text.ts";

/** As `2 cells, 6 estimators, 200 repetitions, seed 1`. */
export function describeSize({ cells, repetitions, seed, profile }: Manifest): string {
  const labels = distinct(cells.flatMap(({ variants }) => variants.map(({ label }) => label)));
  return [
    counted(cells.length, "cell"),
    counted(labels.length, "estimator"),
    counted(repetitions, "repetition"),
    `seed ${seed}`,
    ...(profile ? [`${profile} profile`] : []),
  ].join(", ");
}

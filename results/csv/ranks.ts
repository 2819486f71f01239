import type { Bracketed, Ranking, Standing } from "../ranking/ranking.ts";
import { axisColumns, type Field, writeCsv } from "./write-csv.ts";

type Column = readonly [name: string, read: (standing: Standing) => Field];

const COLUMNS: readonly Column[] = [
  ["estimator", ({ estimator }) => estimator],
  ...withInterval("rank", ({ rank }) => rank),
  ...withInterval("mean_rank", ({ meanRank }) => meanRank),
  ["median_rmse", ({ medianRmse }) => medianRmse],
  ["worst_rmse", ({ worstRmse }) => worstRmse],
  ["median_evaluations", ({ cost }) => cost.evaluations],
  ["median_seconds", ({ cost }) => cost.seconds],
  ["repetitions", ({ repetitions }) => repetitions],
  ["lost", ({ lost }) => lost],
  ["cells", ({ scores }) => scores.length],
  ["overspent_cells", ({ overspentCells }) => overspentCells],
  ["audited_cells", ({ honesty }) => honesty?.auditedCells ?? 0],
  ["narrow_cells", ({ honesty }) => honesty?.narrowCells],
  ["coverage", ({ honesty }) => honesty?.coverage],
  ["error_ratio", ({ honesty }) => honesty?.errorRatio],
];

/** One row for each estimator of each league, the best first. */
export function writeRanks({ per, leagues }: Ranking, path: string): void {
  const rows = leagues.flatMap(({ axes, standings }) =>
    standings.map((standing) => [...COLUMNS.map(([, read]) => read(standing)), ...Object.values(axes)]),
  );
  const names = COLUMNS.map(([name]) => name);
  writeCsv(path, [...names, ...axisColumns(per === undefined ? [] : [{ name: per, values: [] }], names)], rows);
}

function withInterval(name: string, read: (standing: Standing) => Bracketed): Column[] {
  return [
    [name, (standing) => read(standing).value],
    [`${name}_low`, (standing) => read(standing).low],
    [`${name}_high`, (standing) => read(standing).high],
  ];
}

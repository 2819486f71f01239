import type { Cost, Ranking, Standing } from "./ranking.ts";

/** The standings, of any league, that no other matches in cost and median RMSE while beating them in one. The cheapest first. */
export function frontierOf({ leagues }: Ranking, kind: Cost): Standing[] {
  const all = leagues.flatMap(({ standings }) => standings).filter(({ medianRmse }) => medianRmse < Infinity);
  const beats = (rival: Standing, { cost, medianRmse }: Standing): boolean =>
    rival.cost[kind] <= cost[kind] &&
    rival.medianRmse <= medianRmse &&
    (rival.cost[kind] < cost[kind] || rival.medianRmse < medianRmse);
  return all
    .filter((standing) => !all.some((rival) => beats(rival, standing)))
    .sort((left, right) => left.cost[kind] - right.cost[kind]);
}

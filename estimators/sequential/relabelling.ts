import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import {
  column,
  diagonal,
  fromRows,
  gatherRows,
  type Matrix,
  plus,
  row,
} from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { add, concatenate, subtract } from "../../numerics/linear-algebra/vector.ts";
import { permutations } from "../../numerics/permutations.ts";
import { positions } from "../../numerics/spans.ts";
import { minimum, variance } from "../../numerics/statistics/moments.ts";
import type { Capabilities } from "../../targets/contract.ts";

/**
 * Gives each draw in turn the order of its groups that lies nearest the draws before it (Nguyen 2014, algorithm 3.2).
 * Their scatter starts as the variance of each parameter over all the groups, as one draw has no covariance.
 */
export function relabelled(draws: Matrix, groups: Capabilities["exchangeable"]): Matrix {
  const orders = permutations(groups).map((order) => {
    const sources = positions(draws.columns);
    for (const [k, group] of groups.entries()) for (const [role, j] of group.entries()) sources[j] = order[k][role];
    return sources;
  });
  const pooled = (j: number): number => variance(concatenate(orders.map((order) => column(draws, order[j])))) || 1;
  let spread = diagonal(positions(draws.columns).map(pooled));
  let centre = row(draws, 0);
  const result = gatherRows(draws, positions(draws.rows));
  for (let index = 1; index < draws.rows; index++) {
    const draw = row(draws, index);
    const candidates = fromRows(orders.map((order) => order.map((j) => draw[j])));
    const radii = new Ellipsoid(centre, spread).squaredRadii(candidates);
    const best = gatherRows(candidates, [radii.indexOf(minimum(radii))]);
    result.values.set(best.values, index * draws.columns);
    spread = plus(spread, scatter(best, centre), index / (index + 1));
    centre = add(centre, subtract(best.values, centre), 1 / (index + 1));
  }
  return result;
}

import type { Random } from "../../numerics/random/random.ts";
import { randomSet } from "../../numerics/random/subset.ts";

/** Every set of `size` positions below `total`, or `most` random ones if there are more than that. */
export function trainingSets(
  total: number,
  size: number,
  most: number,
  rng: Random,
): { sets: number[][]; isSample: boolean } {
  let all = 1;
  for (let taken = 1; taken <= size; taken++) all = (all * (total - size + taken)) / taken;
  if (all <= most) return { sets: combinations(total, size), isSample: false };
  return { sets: Array.from({ length: most }, () => randomSet(total, size, rng)), isSample: true };
}

function combinations(total: number, size: number): number[][] {
  if (size === 0) return [[]];
  const lasts = Array.from({ length: total - size + 1 }, (_, index) => size - 1 + index);
  return lasts.flatMap((last) => combinations(last, size - 1).map((earlier) => [...earlier, last]));
}

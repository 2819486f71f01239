import type { Random } from "./random.ts";

/** `size` different indices below `total`. */
export function randomSet(total: number, size: number, rng: Random): number[] {
  const set = new Set<number>();
  while (set.size < size) set.add(rng.integer(total));
  return [...set];
}

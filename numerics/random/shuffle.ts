import type { Random } from "./random.ts";

/** Puts `order` in a uniformly random order, in place (Fisher and Yates). */
export function shuffle(order: Int32Array, rng: Random): Int32Array {
  for (let last = order.length - 1; last > 0; last--) {
    const chosen = rng.integer(last + 1);
    const held = order[chosen];
    order[chosen] = order[last];
    order[last] = held;
  }
  return order;
}

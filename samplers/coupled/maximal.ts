import type { Random } from "../../numerics/random/random.ts";
import type { Conditional } from "../../targets/paths/capabilities.ts";

/**
 * Given a value drawn from `first`, a draw from `second` that is the very same value as often as any coupling allows
 * (Thorisson 2000). It takes one further draw on average.
 */
export function maximalPartner<Value>(
  value: Value,
  first: Conditional<Value>,
  second: Conditional<Value>,
  rng: Random,
): Value {
  if (rng.exponential() >= first.logDensity(value) - second.logDensity(value)) return value;
  for (;;) {
    const other = second.draw(rng);
    const excess = second.logDensity(other) - first.logDensity(other);
    if (Number.isNaN(excess)) throw new RangeError("A coupled distribution has no density at its own draw.");
    if (rng.exponential() < excess) return other;
  }
}

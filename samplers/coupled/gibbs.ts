import type { Conditional, PathSampler } from "../../targets/paths/capabilities.ts";
import type { ChainState, CoupledKernel } from "./kernel.ts";
import { maximalPartner } from "./maximal.ts";

/** Couples two sweeps draw by draw: the first is recorded, and each draw of the second is tied maximally to its match. */
export function coupledGibbs({ start, sweep, slope }: PathSampler): CoupledKernel {
  const stateAt = (point: Float64Array): ChainState => ({ point, slope: slope(point) });
  return {
    start: (rng) => stateAt(start(rng)),
    step: ({ point }, rng) => stateAt(sweep(point, (conditional) => conditional.draw(rng))),
    stepTogether(first, second, rng) {
      const record: { conditional: Conditional<unknown>; value: unknown }[] = [];
      const led = sweep(first.point, (conditional) => {
        const value = conditional.draw(rng);
        record.push({ conditional, value });
        return value;
      });
      let next = 0;
      const followed = sweep(second.point, <Value>(own: Conditional<Value>): Value => {
        const { conditional, value } = record[next++];
        return maximalPartner(value, conditional, own, rng) as Value;
      });
      const state = stateAt(led);
      return [state, followed.every((entry, j) => entry === led[j]) ? state : stateAt(followed)];
    },
  };
}

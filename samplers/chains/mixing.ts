import { column, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { effectiveSize } from "../../numerics/statistics/autocorrelation.ts";
import { maximum, mean, minimum } from "../../numerics/statistics/moments.ts";
import { splitRHat } from "../../numerics/statistics/r-hat.ts";

/** How well Markov chains explored. The sample size and R-hat are those of the worst coordinate. */
export interface Mixing {
  readonly acceptance: number;
  readonly effectiveSize: number;
  readonly rHat: number;
}

export function mixingOf(points: Matrix, chains: readonly number[], acceptance: number): Mixing {
  const values = new Float64Array(points.rows);
  return worstMixing(
    Array.from({ length: points.columns }, (_, j) => {
      column(points, j, values);
      return { acceptance, effectiveSize: effectiveSize(values, { chains }), rHat: splitRHat(values, chains) };
    }),
  );
}

/** Over several coordinates or temperatures. The acceptance rate is their mean. */
export function worstMixing(all: readonly Mixing[]): Mixing {
  return {
    acceptance: mean(all.map((each) => each.acceptance)),
    effectiveSize: minimum(all.map((each) => each.effectiveSize)),
    rHat: maximum(all.map((each) => each.rHat)),
  };
}

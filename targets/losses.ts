import type { Matrix } from "../numerics/linear-algebra/matrix.ts";

/** Points, with shares that sum to 1. */
export interface WeightedPoints {
  readonly points: Matrix;
  readonly shares: Float64Array;
}

declare module "./contract.ts" {
  interface Capabilities {
    /** How far a sample of the posterior is from the truth, by name. Only for yardsticks, so the target needs a `truth`, if an empty one. */
    readonly losses: Readonly<Record<string, (sample: WeightedPoints) => number>>;
  }
}

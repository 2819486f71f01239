import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { MatrixChoice } from "./matrix-option.ts";
import type { Misfits, NoiseLaw } from "./noise.ts";

/** Observations y_r = f_r(θ) + v_r, where the noise v_r has an unknown scale matrix Σ. */
export interface Inversion {
  /** The number of observations, R. */
  readonly rows: number;
  /** The length of each, K. */
  readonly outputs: number;
  readonly law: NoiseLaw;
  /** Runs the forward model at each point, on all the rows or the chosen ones. A point costs their share of a density. */
  misfits(points: Matrix, chosen?: readonly number[]): Misfits;
}

declare module "../contract.ts" {
  interface Capabilities {
    readonly inversion: Inversion;
    /** Of Σ, independent of θ. Absent where it is flat. */
    readonly noisePrior: MatrixChoice;
    /** How an estimate of Σ compares with the matrix that made the data, by name. Only for yardsticks. */
    readonly noiseLosses: (estimate: Matrix) => Readonly<Record<string, number>>;
  }
}

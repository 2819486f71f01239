import type { Matrix } from "../numerics/linear-algebra/matrix.ts";
import type { Random } from "../numerics/random/random.ts";

declare module "./contract.ts" {
  interface Capabilities {
    readonly variableSequence: VariableSequence;
  }
}

/**
 * Unnormalised densities f₀, f₁, ... of ever more variables, the last of which has the target's Z (Fraccaro, Paquet and
 * Winther 2016, section 2). There are as many variables as the target has dimensions, and they may come in any order.
 */
export interface VariableSequence {
  /** Of f₀, which has no variable. */
  logFirstZ(): number;
  /** The variables by their positions from 0, if the model knows a good order for them. */
  suggestedOrder(): Int32Array | undefined;
  /** The evaluations that one particle of `size` variables is charged for a sweep, and for being weighed. */
  costs(size: number): { readonly sweep: number; readonly weighing: number };
  /** One step for each variable. A step is of no use once the next has been taken. */
  steps(order: Int32Array): Iterable<SequenceStep>;
}

/** From the density of `size` variables to that of one more. A particle is a row of `size` numbers. */
export interface SequenceStep {
  readonly size: number;
  /** Applies in place a kernel that leaves the present density invariant. */
  move(particles: Matrix, sweeps: number, rng: Random): void;
  weigh(particles: Matrix): Weighing;
  /** An exact draw of the new variable, given a particle's entry of `conditions`. */
  draw(condition: number, rng: Random): number;
  /** Independent points in the support, from which to start long chains. */
  seeds(count: number, rng: Random): Matrix;
}

export interface Weighing {
  /** The log of the next density, with its new variable integrated out, over the present one. */
  readonly logIncrements: Float64Array;
  /** All that the distribution of the new variable takes from each particle. */
  readonly conditions: Float64Array;
}

import type { Gradient } from "../../numerics/density.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";

/** One chain a row. The momenta are whitened, so that the kinetic energy is half their sum of squares. */
export interface Phase {
  readonly positions: Matrix;
  readonly momenta: Matrix;
  /** The gradient of the log density at the positions. */
  readonly forces: Matrix;
}

/**
 * Takes `steps` leapfrog steps in place, at one gradient each (Neal 2011, section 2.3). `factor` is the Cholesky factor
 * of the inverse mass matrix. A chain whose path overflows stops at its last finite position, with a momentum that is
 * not finite, so the gradient is never asked about a point that is not.
 */
export function leapfrog(
  phase: Phase,
  gradient: Gradient,
  factor: Matrix,
  stepSizes: Float64Array,
  steps: number,
): void {
  const reached = new Float64Array(factor.rows);
  const banded = { lower: factor.values, firsts: firstEntries(factor) };
  for (let step = 0; step < steps; step++) {
    kick(phase, banded, stepSizes, step === 0 ? 0.5 : 1);
    drift(phase, banded, stepSizes, reached);
    gradient(phase.positions, phase.forces);
  }
  kick(phase, banded, stepSizes, 0.5);
}

export function kineticEnergy({ columns, values }: Matrix, chain: number): number {
  let total = 0;
  for (let at = chain * columns; at < (chain + 1) * columns; at++) total += values[at] * values[at];
  return total / 2;
}

/** A factor, and the column at which each of its rows starts. With a diagonal one a step takes linear time. */
interface Banded {
  readonly lower: Float64Array;
  readonly firsts: readonly number[];
}

function firstEntries({ rows, values }: Matrix): number[] {
  const firsts = new Array<number>(rows).fill(0);
  for (let i = 0; i < rows; i++) while (firsts[i] < i && values[i * rows + firsts[i]] === 0) firsts[i]++;
  return firsts;
}

function kick({ momenta, forces }: Phase, { lower, firsts }: Banded, stepSizes: Float64Array, share: number): void {
  const { rows, columns } = momenta;
  for (let chain = 0, start = 0; chain < rows; chain++, start += columns) {
    for (let i = 0; i < columns; i++) {
      const impulse = share * stepSizes[chain] * forces.values[start + i];
      for (let j = firsts[i]; j <= i; j++) momenta.values[start + j] += lower[i * columns + j] * impulse;
    }
  }
}

function drift(
  { positions, momenta }: Phase,
  { lower, firsts }: Banded,
  stepSizes: Float64Array,
  reached: Float64Array,
): void {
  const { rows, columns } = momenta;
  for (let chain = 0, start = 0; chain < rows; chain++, start += columns) {
    let isInRange = true;
    for (let i = 0; i < columns; i++) {
      let velocity = 0;
      for (let j = firsts[i]; j <= i; j++) velocity += lower[i * columns + j] * momenta.values[start + j];
      reached[i] = positions.values[start + i] + stepSizes[chain] * velocity;
      isInRange &&= Number.isFinite(reached[i]);
    }
    if (isInRange) for (let i = 0; i < columns; i++) positions.values[start + i] = reached[i];
    else momenta.values[start] = Number.NaN;
  }
}

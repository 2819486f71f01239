import { Failure } from "../../errors/failure.ts";
import { evaluateAt, type LogDensity, reusableBuffer } from "../../numerics/density.ts";
import type { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { cholesky, inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { fromRows, gatherRows, transpose } from "../../numerics/linear-algebra/matrix.ts";
import { apply, subtract } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { Draws } from "../draws.ts";
import { briefWalk } from "./brief-walk.ts";
import { RandomWalk } from "./random-walk.ts";

const CHAINS = 4;

/** The points that agree with `through` in all but the `moving` coordinates. */
export interface Slice {
  readonly through: Float64Array;
  readonly moving: readonly number[];
}

/** The density on a slice, as a function of its moving coordinates. */
export function onSlice(logDensity: LogDensity, { through, moving }: Slice): LogDensity {
  const buffer = reusableBuffer();
  const columns = through.length;
  return ({ rows, values: moved }, out) => {
    const values = buffer(rows * columns);
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) values[i * columns + j] = through[j];
      for (const j of moving) values[i * columns + j] = moved[at++];
    }
    logDensity({ rows, columns, values }, out);
  };
}

/**
 * Metropolis draws of a slice's moving coordinates. `shape` is roughly that of the whole density: the chains start from
 * its conditional normal's mean and covariance, so a tenth of the steps is enough to tune them.
 */
export function conditionalWalk(
  logDensity: LogDensity,
  slice: Slice,
  shape: Ellipsoid,
  rng: Random,
  steps: number,
): Draws {
  const { through, moving } = slice;
  const precisions = gatherRows(inverse(shape.factor), moving);
  const covariance = inverse(cholesky(gatherRows(transpose(precisions), moving)));
  const excess = apply(covariance, apply(precisions, subtract(through, shape.centre)));
  const start = Float64Array.from(moving, (j, index) => through[j] - excess[index]);
  const density = onSlice(logDensity, slice);
  if (!Number.isFinite(evaluateAt(density, start)))
    throw new Failure("not-finite", "A reduced run would start outside the posterior's support.");

  const walk = new RandomWalk(density, undefined, fromRows(Array(CHAINS).fill(start)), cholesky(covariance));
  const { logLikelihood: _, ...draws } = briefWalk(walk, rng, steps);
  return draws;
}

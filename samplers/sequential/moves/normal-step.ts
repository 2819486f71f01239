import type { Matrix } from "../../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../../numerics/random/random.ts";

/** Adds length × factor × a standard normal vector to the values from `start` on. The factor is lower triangular. */
export function addNormalStep(values: Float64Array, start: number, factor: Matrix, length: number, rng: Random): void {
  const { rows: size, values: lower } = factor;
  for (let j = 0; j < size; j++) {
    const noise = length * rng.normal();
    for (let i = j; i < size; i++) values[start + i] += lower[i * size + j] * noise;
  }
}

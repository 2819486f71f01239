import { type Matrix, zeros } from "./matrix.ts";

/** Gaussian elimination with partial pivoting. It allocates nothing and skips zeros, for small systems solved often. */
export class LuSolver {
  /** The caller fills this, and `factorise` overwrites it with its factors. */
  readonly matrix: Matrix;
  readonly #pivots: Int32Array;

  constructor(size: number) {
    this.matrix = zeros(size, size);
    this.#pivots = new Int32Array(size);
  }

  /** False if the matrix is singular or not finite. */
  factorise(): boolean {
    const { rows: size, values } = this.matrix;
    for (let k = 0; k < size; k++) {
      let best = k;
      for (let i = k + 1; i < size; i++)
        if (Math.abs(values[i * size + k]) > Math.abs(values[best * size + k])) best = i;
      this.#pivots[k] = best;
      if (best !== k) swapRows(this.matrix, k, best);
      const pivot = values[k * size + k];
      if (pivot === 0 || !Number.isFinite(pivot)) return false;
      for (let i = k + 1; i < size; i++) {
        if (values[i * size + k] === 0) continue;
        const factor = values[i * size + k] / pivot;
        values[i * size + k] = factor;
        for (let j = k + 1; j < size; j++) values[i * size + j] -= factor * values[k * size + j];
      }
    }
    return true;
  }

  /** Overwrites `right` with the inverse of the matrix times it. */
  solve(right: Matrix): void {
    const { rows: size, values: factors } = this.matrix;
    const { columns, values } = right;
    for (let k = 0; k < size; k++) if (this.#pivots[k] !== k) swapRows(right, k, this.#pivots[k]);
    for (let i = 1; i < size; i++) {
      for (let k = 0; k < i; k++) subtractRow(values, columns, i, k, factors[i * size + k]);
    }
    for (let i = size - 1; i >= 0; i--) {
      for (let k = i + 1; k < size; k++) subtractRow(values, columns, i, k, factors[i * size + k]);
      const reciprocal = 1 / factors[i * size + i];
      for (let j = 0; j < columns; j++) values[i * columns + j] *= reciprocal;
    }
  }

  logAbsoluteDeterminant(): number {
    const { rows: size, values } = this.matrix;
    let total = 0;
    for (let k = 0; k < size; k++) total += Math.log(Math.abs(values[k * size + k]));
    return total;
  }
}

function swapRows({ columns, values }: Matrix, first: number, second: number): void {
  for (let j = 0; j < columns; j++) {
    const held = values[first * columns + j];
    values[first * columns + j] = values[second * columns + j];
    values[second * columns + j] = held;
  }
}

function subtractRow(values: Float64Array, columns: number, from: number, row: number, factor: number): void {
  if (factor === 0) return;
  for (let j = 0; j < columns; j++) values[from * columns + j] -= factor * values[row * columns + j];
}

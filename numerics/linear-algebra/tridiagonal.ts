import { Failure } from "../../errors/failure.ts";

/** The Cholesky factor L of a tridiagonal precision with one value all along its off-diagonal. Every step is linear. */
export class TridiagonalFactor {
  /** One over L's diagonal. */
  readonly #inverses: Float64Array;
  /** L's entry left of the diagonal in each row. */
  readonly #lower: Float64Array;

  constructor(diagonal: Float64Array, offDiagonal: number) {
    this.#inverses = new Float64Array(diagonal.length);
    this.#lower = new Float64Array(diagonal.length);
    for (let t = 0; t < diagonal.length; t++) {
      if (t > 0) this.#lower[t] = offDiagonal * this.#inverses[t - 1];
      const pivot = diagonal[t] - this.#lower[t] ** 2;
      if (!(pivot > 0)) throw new Failure("singular", "A tridiagonal precision is not positive definite.");
      this.#inverses[t] = 1 / Math.sqrt(pivot);
    }
  }

  /** Of L Lᵀ. */
  logDeterminant(): number {
    return this.#inverses.reduce((total, inverse) => total - 2 * Math.log(inverse), 0);
  }

  /** L⁻¹ values, in place. */
  forward(values: Float64Array): Float64Array {
    const [inverses, lower] = [this.#inverses, this.#lower];
    for (let t = 0, last = 0; t < values.length; t++) values[t] = last = (values[t] - lower[t] * last) * inverses[t];
    return values;
  }

  /** L⁻ᵀ values, in place. It gives standard normals this precision, and after `forward` it solves the system. */
  backward(values: Float64Array): Float64Array {
    const [inverses, lower] = [this.#inverses, this.#lower];
    for (let t = values.length - 1, carried = 0; t >= 0; t--) {
      values[t] = (values[t] - carried) * inverses[t];
      carried = lower[t] * values[t];
    }
    return values;
  }
}

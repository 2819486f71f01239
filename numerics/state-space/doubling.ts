import { accumulate, assign, entrywiseNorm, subtractFromIdentity } from "../linear-algebra/in-place.ts";
import { LuSolver } from "../linear-algebra/lu.ts";
import { type Matrix, zeros } from "../linear-algebra/matrix.ts";
import { product } from "../linear-algebra/product.ts";

/** 2⁴⁰ periods, which tell a root from the unit circle if it is 1e-11 away. */
const MOST_DOUBLINGS = 40;

/**
 * The stable path of b = E b₋ + Y f₊ and f = X b₋ + F f₊, by structure-preserving doubling (Chiang et al. 2009). Each
 * step joins two stretches of time into one of the same form. E and F then vanish together just if the conditions of
 * Blanchard and Kahn hold, and what is left is f = X b₋.
 */
export class Doubling {
  /** The caller fills these four, and `run` overwrites them. */
  readonly E: Matrix;
  readonly Y: Matrix;
  readonly X: Matrix;
  readonly F: Matrix;
  readonly #joint: LuSolver;
  /** The f at which two stretches meet is U b₋ + V f₊. */
  readonly #U: Matrix;
  readonly #V: Matrix;
  readonly #EY: Matrix;
  readonly #likeE: Matrix;
  readonly #likeY: Matrix;
  readonly #likeX: Matrix;

  constructor(backward: number, forward: number) {
    const several = (rows: number, columns: number): Matrix[] => Array.from({ length: 3 }, () => zeros(rows, columns));
    [this.E, this.#likeE] = several(backward, backward);
    [this.Y, this.#likeY, this.#EY] = several(backward, forward);
    [this.X, this.#likeX, this.#U] = several(forward, backward);
    [this.F, this.#V] = several(forward, forward);
    this.#joint = new LuSolver(forward);
  }

  /** False if there is no stable path, or more than one. */
  run(): boolean {
    for (let step = 0; step < MOST_DOUBLINGS; step++) {
      const past = entrywiseNorm(this.E);
      const future = entrywiseNorm(this.F);
      // The next change to X is of the order of this product.
      if (past * future < 1e-14 && Math.max(past, future) < 0.1) return true;
      if (!(past + future < Infinity && this.#double())) return false;
    }
    return false;
  }

  #double(): boolean {
    const { E, Y, X, F } = this;
    const joint = this.#joint;
    subtractFromIdentity(product(X, Y, joint.matrix));
    if (!joint.factorise()) return false;
    joint.solve(product(X, E, this.#U));
    assign(this.#V, F);
    joint.solve(this.#V);

    product(E, Y, this.#EY);
    assign(E, product(E, E, this.#likeE));
    accumulate(E, product(this.#EY, this.#U, this.#likeE));
    accumulate(Y, product(this.#EY, this.#V, this.#likeY));
    accumulate(X, product(F, this.#U, this.#likeX));
    assign(F, product(F, this.#V, joint.matrix));
    return true;
  }
}

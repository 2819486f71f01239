import { accumulate, assign, assignPart, subtractFromIdentity } from "../linear-algebra/in-place.ts";
import { LuSolver } from "../linear-algebra/lu.ts";
import { type Matrix, zeros } from "../linear-algebra/matrix.ts";
import { product } from "../linear-algebra/product.ts";
import { Doubling } from "./doubling.ts";
import type { Equations, Layout } from "./equations.ts";

/**
 * The unique stable solution x = response (b₋, z) + news E z₊ of a model's equations. Beyond the next period, the
 * forecast of each shock decays at its own rate, as that of an ARMA(1, 1) process does.
 */
export class RationalExpectations {
  readonly response: Matrix;
  readonly news: Matrix;
  readonly #doubling: Doubling;
  readonly #present: LuSolver;
  readonly #feedback: Matrix;
  readonly #discounted: LuSolver;
  /** The effect on x of the expected terms u = E (leads x₊), and its rows for b. */
  readonly #ofExpected: Matrix;
  readonly #laggedOfExpected: Matrix;
  readonly #laggedResponse: Matrix;
  readonly #indirectResponse: Matrix;
  /** The responses of u and of leads x to (b₋, z), and that of u to the news. */
  readonly #expectedResponse: Matrix;
  readonly #leadsResponse: Matrix;
  readonly #expectedNews: Matrix;
  readonly #leadsOfExpected: Matrix;
  readonly #column: Matrix;

  constructor({ variables, lagged, forward, shocks }: Layout) {
    const given = lagged.length + shocks;
    this.response = zeros(variables, given);
    this.news = zeros(variables, shocks);
    this.#doubling = new Doubling(lagged.length, forward);
    this.#present = new LuSolver(variables);
    this.#feedback = zeros(forward, forward);
    this.#discounted = new LuSolver(forward);
    this.#ofExpected = zeros(variables, forward);
    this.#laggedOfExpected = zeros(lagged.length, forward);
    this.#laggedResponse = zeros(lagged.length, given);
    this.#indirectResponse = zeros(variables, given);
    this.#expectedResponse = zeros(forward, given);
    this.#leadsResponse = zeros(forward, given);
    this.#expectedNews = zeros(forward, shocks);
    this.#leadsOfExpected = zeros(forward, forward);
    this.#column = zeros(forward, 1);
  }

  /**
   * False if there is no unique stable solution. `persistences` are those of the first shocks; any others are white
   * noise. Given its past and its expectations, the model must determine its present.
   */
  solve(equations: Equations, persistences: ArrayLike<number>): boolean {
    if (!equations.complete) throw new RangeError("The equations do not match their layout.");
    return (
      this.#solveForPresent(equations) &&
      this.#findStablePath(equations) &&
      this.#addExpectations() &&
      this.#addNews(equations, persistences)
    );
  }

  /** Leaves x = response (b₋, z) + ofExpected u. */
  #solveForPresent({ present, given, expected }: Equations): boolean {
    assign(this.#present.matrix, present);
    if (!this.#present.factorise()) return false;
    assign(this.response, given);
    this.#present.solve(this.response);
    assign(this.#ofExpected, expected);
    this.#present.solve(this.#ofExpected);
    return true;
  }

  #findStablePath({ leads, layout: { lagged } }: Equations): boolean {
    const { E, Y, X, F } = this.#doubling;
    assignPart(this.#laggedResponse, this.response, lagged);
    assignPart(this.#laggedOfExpected, this.#ofExpected, lagged);
    product(leads, this.#ofExpected, this.#leadsOfExpected);
    assignPart(E, this.response, lagged);
    assign(Y, this.#laggedOfExpected);
    assignPart(X, product(leads, this.response, this.#leadsResponse));
    assign(F, this.#leadsOfExpected);
    return this.#doubling.run();
  }

  /** Without news u = X b, and b depends on u in turn. */
  #addExpectations(): boolean {
    const { X } = this.#doubling;
    subtractFromIdentity(product(X, this.#laggedOfExpected, this.#feedback));
    assign(this.#discounted.matrix, this.#feedback);
    if (!this.#discounted.factorise()) return false;
    product(X, this.#laggedResponse, this.#expectedResponse);
    this.#discounted.solve(this.#expectedResponse);
    accumulate(this.response, product(this.#ofExpected, this.#expectedResponse, this.#indirectResponse));
    return true;
  }

  /** The news k of a shock in u is its effect on the leads, and ρ k comes back: (feedback - ρ F) k = that effect. */
  #addNews({ leads, layout: { lagged, forward, shocks } }: Equations, persistences: ArrayLike<number>): boolean {
    const effects = product(leads, this.response, this.#leadsResponse);
    const news = this.#expectedNews.values;
    const column = this.#column.values;
    for (let shock = 0; shock < persistences.length; shock++) {
      assign(this.#discounted.matrix, this.#feedback);
      accumulate(this.#discounted.matrix, this.#leadsOfExpected, -persistences[shock]);
      if (!this.#discounted.factorise()) return false;
      for (let i = 0; i < forward; i++) column[i] = effects.values[i * effects.columns + lagged.length + shock];
      this.#discounted.solve(this.#column);
      for (let i = 0; i < forward; i++) news[i * shocks + shock] = column[i];
    }
    product(this.#ofExpected, this.#expectedNews, this.news);
    return true;
  }
}

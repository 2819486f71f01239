import { type Matrix, zeros } from "../linear-algebra/matrix.ts";

export interface Layout {
  readonly variables: number;
  /** The variables that appear with a lag. */
  readonly lagged: readonly number[];
  /** How many equations look ahead. */
  readonly forward: number;
  readonly shocks: number;
}

/**
 * A linear rational-expectations model, written a term at a time: `equation(y).lead(1, y).now(-2, r).shock(1, d)` is
 * y = E y₊ - 2 r + d. With b the lagged variables and z the shocks, the whole is
 *
 *     present x = given (b₋, z) + expected E (leads x₊).
 */
export class Equations {
  readonly layout: Layout;
  readonly present: Matrix;
  readonly given: Matrix;
  /** Puts each row of `leads` in the equation that it belongs to. */
  readonly expected: Matrix;
  readonly leads: Matrix;
  #row = -1;
  #forwardRow = -1;
  #looksAhead = false;

  constructor(layout: Layout) {
    const { variables, lagged, forward, shocks } = layout;
    this.layout = layout;
    this.present = zeros(variables, variables);
    this.given = zeros(variables, lagged.length + shocks);
    this.expected = zeros(variables, forward);
    this.leads = zeros(forward, variables);
  }

  get complete(): boolean {
    return this.#row + 1 === this.layout.variables && this.#forwardRow < this.layout.forward;
  }

  clear(): void {
    this.present.values.fill(0);
    this.given.values.fill(0);
    this.expected.values.fill(0);
    this.leads.values.fill(0);
    this.#row = this.#forwardRow = -1;
  }

  /** Begins the next equation, with this variable on its left, or else zero. */
  equation(variable?: number): this {
    this.#row++;
    this.#looksAhead = false;
    return variable === undefined ? this : this.now(-1, variable);
  }

  now(coefficient: number, variable: number): this {
    addAt(this.present, this.#row, variable, -coefficient);
    return this;
  }

  lag(coefficient: number, variable: number): this {
    const position = this.layout.lagged.indexOf(variable);
    if (position < 0) throw new RangeError(`The layout gives variable ${variable} no lag.`);
    addAt(this.given, this.#row, position, coefficient);
    return this;
  }

  lead(coefficient: number, variable: number): this {
    if (!this.#looksAhead) addAt(this.expected, this.#row, ++this.#forwardRow, 1);
    this.#looksAhead = true;
    addAt(this.leads, this.#forwardRow, variable, coefficient);
    return this;
  }

  shock(coefficient: number, shock: number): this {
    addAt(this.given, this.#row, this.layout.lagged.length + shock, coefficient);
    return this;
  }
}

function addAt({ columns, values }: Matrix, row: number, column: number, amount: number): void {
  values[row * columns + column] += amount;
}

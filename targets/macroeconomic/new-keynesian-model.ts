import { LuSolver } from "../../numerics/linear-algebra/lu.ts";
import { fromRows, type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { add, apply, concatenate } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { Equations } from "../../numerics/state-space/equations.ts";
import { RationalExpectations } from "../../numerics/state-space/rational-expectations.ts";

// The variables x and the shocks z, which are to demand, supply and policy, share these positions.
const [Y, PI, I] = [0, 1, 2];
const LAYOUT = { variables: 3, lagged: [PI, I], forward: 2, shocks: 3 };

/** The positions in a point. A model without inertia has only the first seven. */
const [GAMMA, PHI_PI, PHI_Y, KAPPA, SIGMA, RHO_D, GAMMA_B, RHO_I] = [0, 1, 2, 3, 4, 7, 8, 9];

/** Equation 19 of Oishi (2026), and its solution x = P x₋ + Q z. Only the demand shock persists. */
export class NewKeynesianModel {
  readonly P = zeros(3, 3);
  readonly Q = zeros(3, 3);
  readonly #inertia: boolean;
  readonly #deviations = new Float64Array(3);
  readonly #persistence = new Float64Array(1);
  readonly #equations = new Equations(LAYOUT);
  readonly #solution = new RationalExpectations(LAYOUT);
  readonly #impact = new LuSolver(3);
  /** Takes (x, x₋) to z. */
  readonly #recovery = zeros(3, 6);
  readonly #weights = new Float64Array(9);

  constructor(inertia: boolean) {
    this.#inertia = inertia;
  }

  /** Solves the model at the point that starts at `values[at]`. False if it has no unique stable solution. */
  solve(values: Float64Array, at = 0): boolean {
    const gamma = values[at + GAMMA];
    const phiPi = values[at + PHI_PI];
    const phiY = values[at + PHI_Y];
    const kappa = values[at + KAPPA];
    const rhoD = this.#inertia ? values[at + RHO_D] : 0;
    const gammaB = this.#inertia ? values[at + GAMMA_B] : 0;
    const gammaF = 1 - gammaB;
    const rhoI = this.#inertia ? values[at + RHO_I] : 0;
    const model = this.#equations;
    model.clear();
    model.equation(Y).lead(1, Y).now(-gamma, I).lead(gamma, PI).shock(1, Y);
    model.equation(PI).lag(gammaB, PI).lead(gammaF, PI).now(kappa, Y).shock(1, PI);
    model.equation(I).lag(rhoI, I).now(phiPi, PI).now(phiY, Y).shock(1, I);
    this.#persistence[0] = rhoD;
    if (!this.#solution.solve(model, this.#persistence)) return false;

    const { response, news } = this.#solution;
    for (let i = 0; i < 3; i++) {
      this.#deviations[i] = values[at + SIGMA + i];
      for (let j = 0; j < 2; j++) this.P.values[3 * i + 1 + j] = response.values[5 * i + j];
      for (let j = 0; j < 3; j++)
        this.Q.values[3 * i + j] = response.values[5 * i + 2 + j] + rhoD * news.values[3 * i + j];
    }
    return true;
  }

  /** From the steady state, under the last solution. */
  simulate(periods: number, rng: Random): Matrix {
    const series = zeros(periods, 3);
    let [x, demand]: [Float64Array, number] = [new Float64Array(3), 0];
    for (let period = 0; period < periods; period++) {
      const shocks = this.#deviations.map((deviation) => deviation * rng.normal());
      shocks[Y] += this.#persistence[0] * demand;
      [x, demand] = [add(apply(this.P, x), apply(this.Q, shocks)), shocks[Y]];
      row(series, period).set(x);
    }
    return series;
  }

  /** Under the last solution. Nothing is hidden, so the innovations are linear in (x, x₋, x₋₋) and need no filter. */
  logLikelihood({ periods, crossProducts }: LaggedMoments): number {
    const [recovery, weights] = [this.#recovery.values, this.#weights];
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        this.#impact.matrix.values[3 * i + j] = this.Q.values[3 * i + j] * this.#deviations[j];
        recovery[6 * i + j] = i === j ? 1 : 0;
        recovery[6 * i + 3 + j] = -this.P.values[3 * i + j];
      }
    }
    if (!this.#impact.factorise()) return -Infinity;
    this.#impact.solve(this.#recovery);
    let squares = 0;
    for (let shock = 0; shock < 3; shock++) {
      for (let j = 0; j < 9; j++) weights[j] = j < 6 ? recovery[6 * shock + j] : 0;
      if (shock === Y) for (let j = 0; j < 6; j++) weights[3 + j] -= this.#persistence[0] * recovery[j];
      squares += quadraticForm(crossProducts, weights, shock === Y ? 9 : 6);
    }
    return -periods * (1.5 * LOG_TWO_PI + this.#impact.logAbsoluteDeterminant()) - squares / 2;
  }
}

/** All that the likelihood needs of the data, so that its cost is free of their length. */
export interface LaggedMoments {
  readonly periods: number;
  /** Of (x, x₋, x₋₋), with zeros before the first period. */
  readonly crossProducts: Matrix;
}

export function laggedMoments(series: Matrix): LaggedMoments {
  const at = (period: number): Float64Array => (period < 0 ? new Float64Array(3) : row(series, period));
  const stacked = Array.from({ length: series.rows }, (_, t) => concatenate([at(t), at(t - 1), at(t - 2)]));
  return { periods: series.rows, crossProducts: scatter(fromRows(stacked)) };
}

/** Of the first `length` weights, in a symmetric matrix. */
function quadraticForm({ columns, values }: Matrix, weights: Float64Array, length: number): number {
  let total = 0;
  for (let i = 0; i < length; i++) {
    let earlier = 0;
    for (let j = 0; j < i; j++) earlier += values[i * columns + j] * weights[j];
    total += weights[i] * (2 * earlier + values[i * columns + i] * weights[i]);
  }
  return total;
}

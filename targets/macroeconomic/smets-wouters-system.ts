import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { Equations } from "../../numerics/state-space/equations.ts";
import { RationalExpectations } from "../../numerics/state-space/rational-expectations.ts";
import { emptySystem, type StateSpace } from "../../numerics/state-space/system.ts";
import { ACTUAL, LAYOUT, SHOCK, steadyInterestRate, writeEquations } from "./smets-wouters-equations.ts";
import { PARAMETER_NAMES, type Parameters } from "./smets-wouters-parameters.ts";

/** The variables behind the seven series. The first four are seen as changes. */
const OBSERVED = [ACTUAL.y, ACTUAL.c, ACTUAL.i, ACTUAL.w, ACTUAL.l, ACTUAL.pi, ACTUAL.r];
export const GROWTH_RATES = 4;

/** The solution does not depend on the others, so a step in them alone reuses it. */
const STRUCTURAL = PARAMETER_NAMES.filter((name) => !/^(s_|mu_|rho_ga$|lbar$|pibar$)/.test(name));

const { lagged, shocks } = LAYOUT;
const STATES = lagged.length + shocks;

/**
 * The solved model as a state-space system, which `update` overwrites; it is false without a unique stable solution.
 * The states are the lagged variables and the forecast v = E z₊ of each shock, which is all that matters of its past:
 * z = v₋ + surprise and v = ρ z - μ innovation.
 */
export function smetsWoutersSystem(initialVariance: number): { system: StateSpace; update(p: Parameters): boolean } {
  const [equations, solution] = [new Equations(LAYOUT), new RationalExpectations(LAYOUT)];
  const system = emptySystem(STATES, OBSERVED.length, shocks);
  const { A, B, C, D, mean, initialDeviations } = system;
  const [deviations, rho, mu] = Array.from({ length: 3 }, () => new Float64Array(shocks));

  const solvedAt = new Float64Array(STRUCTURAL.length).fill(Number.NaN);
  let determinate = false;

  const solve = (p: Parameters): boolean => {
    if (STRUCTURAL.every((name, j) => p[name] === solvedAt[j])) return determinate;
    for (const [j, name] of STRUCTURAL.entries()) solvedAt[j] = p[name];
    writeEquations(equations, p);
    determinate = rho.every((persistence) => Math.abs(persistence) < 1) && solution.solve(equations, rho);
    return determinate;
  };

  /** Fills one row from the effects of each shock and of its forecast. */
  const setShock = (onStates: Matrix, onShocks: Matrix, row: number, j: number, direct: number, news: number): void => {
    const effect = direct + rho[j] * news;
    onStates.values[row * STATES + lagged.length + j] = effect;
    onShocks.values[row * shocks + j] = (effect - mu[j] * news) * deviations[j];
  };

  const setVariable = (onStates: Matrix, onShocks: Matrix, row: number, variable: number): void => {
    const [response, news] = [solution.response.values, solution.news.values];
    for (let j = 0; j < lagged.length; j++) onStates.values[row * STATES + j] = response[variable * STATES + j];
    for (let j = 0; j < shocks; j++)
      setShock(
        onStates,
        onShocks,
        row,
        j,
        response[variable * STATES + lagged.length + j],
        news[variable * shocks + j],
      );
  };

  /** An innovation to technology also moves spending. */
  const addSpillover = (onStates: Matrix, { rows, values }: Matrix, size: number): void => {
    for (let row = 0; row < rows; row++)
      values[row * shocks + SHOCK.technology] += size * onStates.values[row * STATES + lagged.length + SHOCK.spending];
  };

  const update = (p: Parameters): boolean => {
    deviations.set([p.s_a, p.s_b, p.s_g, p.s_i, p.s_r, p.s_p, p.s_w]);
    rho.set([p.rho_a, p.rho_b, p.rho_g, p.rho_i, p.rho_r, p.rho_p, p.rho_w]);
    [mu[SHOCK.price], mu[SHOCK.wage]] = [p.mu_p, p.mu_w];
    if (!solve(p)) return false;

    B.values.fill(0);
    for (let row = 0; row < lagged.length; row++) setVariable(A, B, row, lagged[row]);
    for (let j = 0; j < shocks; j++) setShock(A, B, lagged.length + j, j, 0, 1);
    for (let row = 0; row < OBSERVED.length; row++) setVariable(C, D, row, OBSERVED[row]);
    for (let row = 0; row < GROWTH_RATES; row++) C.values[row * STATES + lagged.indexOf(OBSERVED[row])] -= 1;
    addSpillover(A, B, p.rho_ga * p.s_a);
    addSpillover(C, D, p.rho_ga * p.s_a);
    mean.fill(p.gbar, 0, GROWTH_RATES).set([p.lbar, p.pibar, steadyInterestRate(p)], GROWTH_RATES);

    // Every lagged variable, shock and innovation starts with the same variance.
    initialDeviations.fill(Math.sqrt(initialVariance));
    for (let j = 0; j < shocks; j++) initialDeviations[lagged.length + j] *= Math.hypot(rho[j], mu[j]);
    return true;
  };
  return { system, update };
}

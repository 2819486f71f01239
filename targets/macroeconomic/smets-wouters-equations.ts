import type { Equations, Layout } from "../../numerics/state-space/equations.ts";
import type { Parameters } from "./smets-wouters-parameters.ts";

// The log-linear model of Smets and Wouters (2007). The premium shock is scaled to have a unit effect on consumption.

/** Output, consumption, investment, the value, rent and stock of capital, hours, the wage and the real rate. */
type Economy = Readonly<Record<"y" | "c" | "i" | "q" | "rk" | "k" | "l" | "w" | "rr", number>>;

/** What the economy would be with flexible prices and wages, which sets the output gap. */
const FLEXIBLE: Economy = { y: 0, c: 1, i: 2, q: 3, rk: 4, k: 5, l: 6, w: 7, rr: 8 };
/** It also has inflation and the nominal rate. */
export const ACTUAL = { y: 9, c: 10, i: 11, q: 12, rk: 13, k: 14, l: 15, w: 16, rr: 17, pi: 18, r: 19 } as const;
export const SHOCK = { technology: 0, premium: 1, spending: 2, investment: 3, policy: 4, price: 5, wage: 6 } as const;

export const LAYOUT: Layout = {
  variables: 20,
  lagged: [...[FLEXIBLE, ACTUAL].flatMap(({ y, c, i, k }) => [y, c, i, k]), ACTUAL.w, ACTUAL.pi, ACTUAL.r],
  forward: 9,
  shocks: 7,
};

// The five parameters that the paper fixes. The two Kimball curvatures are equal.
const DEPRECIATION = 0.025;
const SPENDING_SHARE = 0.18;
const WAGE_MARKUP = 1.5;
const CURVATURE = 10;

export function writeEquations(model: Equations, p: Parameters): void {
  const steady = steadyState(p);
  model.clear();
  writeRealSide(model, FLEXIBLE, p, steady);
  addMarginalCost(model.equation(), 1, FLEXIBLE, p);
  addWageGap(model.equation(), 1, FLEXIBLE, p, steady);
  writeRealSide(model, ACTUAL, p, steady);
  writeNominalSide(model, p, steady);
}

/** In per cent a quarter. */
export function steadyInterestRate(p: Parameters): number {
  return 100 * ((1 + p.pibar / 100) * grossRealRate(p) - 1);
}

function grossRealRate({ gbar, sig_c, betabar }: Parameters): number {
  return (1 + gbar / 100) ** sig_c * (1 + betabar / 100);
}

type SteadyState = Readonly<Record<"growth" | "discount" | "habit" | "rent" | "capitalToOutput", number>>;

function steadyState(p: Parameters): SteadyState {
  const { alpha, Phi } = p;
  const [growth, realRate] = [1 + p.gbar / 100, grossRealRate(p)];
  const rent = realRate - (1 - DEPRECIATION);
  const wage = ((alpha ** alpha * (1 - alpha) ** (1 - alpha)) / (Phi * rent ** alpha)) ** (1 / (1 - alpha));
  const capitalToOutput = Phi * (((1 - alpha) * rent) / (alpha * wage)) ** (alpha - 1);
  return { growth, discount: growth / realRate, habit: p.lam / growth, rent, capitalToOutput };
}

// biome-ignore format: one term a line would bury the equations
function writeRealSide(model: Equations, economy: Economy, p: Parameters, steady: SteadyState): void {
  const { y, c, i, q, rk, k, l, w, rr } = economy;
  const { alpha, Phi, psi, sig_c } = p;
  const { growth, discount, habit, rent, capitalToOutput } = steady;
  const investmentShare = (growth - 1 + DEPRECIATION) * capitalToOutput;
  const consumptionShare = 1 - SPENDING_SHARE - investmentShare;
  const wagesToConsumption = ((1 - alpha) * rent * capitalToOutput) / (WAGE_MARKUP * alpha * consumptionShare);
  const utilisation = (1 - psi) / psi;
  const adjustment = growth * growth * p.phi;
  const c1 = habit / (1 + habit);
  const c2 = ((sig_c - 1) * wagesToConsumption) / (sig_c * (1 + habit));
  const c3 = (1 - habit) / (sig_c * (1 + habit));
  const i1 = 1 / (1 + discount);
  const q1 = (1 - DEPRECIATION) / (rent + 1 - DEPRECIATION);
  const k1 = (1 - DEPRECIATION) / growth;

  model.equation(y).now(consumptionShare, c).now(investmentShare, i).now(rent * capitalToOutput * utilisation, rk)
    .shock(1, SHOCK.spending);
  model.equation(c).lag(c1, c).lead(1 - c1, c).now(c2, l).lead(-c2, l).now(-c3, rr).shock(1, SHOCK.premium);
  model.equation(i).lag(i1, i).lead(1 - i1, i).now(i1 / adjustment, q).shock(1, SHOCK.investment);
  model.equation(q).lead(q1, q).lead(1 - q1, rk).now(-1, rr).shock(1 / c3, SHOCK.premium);
  model.equation(y).lag(Phi * alpha, k).now(Phi * alpha * utilisation, rk).now(Phi * (1 - alpha), l)
    .shock(Phi, SHOCK.technology);
  model.equation(rk).now(psi, w).now(psi, l).lag(-psi, k);
  model.equation(k).lag(k1, k).now(1 - k1, i).shock((1 - k1) * adjustment, SHOCK.investment);
}

// biome-ignore format: one term a line would bury the equations
function writeNominalSide(model: Equations, p: Parameters, steady: SteadyState): void {
  const { y, w, rr, pi, r } = ACTUAL;
  const { xi_p, xi_w, iota_p, iota_w, rho, r_dy } = p;
  const { discount } = steady;
  const priceSlope = ((1 - xi_p) * (1 - discount * xi_p)) / (xi_p * (CURVATURE * (p.Phi - 1) + 1));
  const wageSlope = ((1 - xi_w) * (1 - discount * xi_w)) / (xi_w * (CURVATURE * (WAGE_MARKUP - 1) + 1));
  const [priceScale, w1] = [1 / (1 + discount * iota_p), 1 / (1 + discount)];
  const gapResponse = (1 - rho) * p.r_y + r_dy;

  model.equation(rr).now(1, r).lead(-1, pi);
  model.equation(pi).lead(priceScale * discount, pi).lag(priceScale * iota_p, pi).shock(1, SHOCK.price);
  addMarginalCost(model, priceScale * priceSlope, ACTUAL, p);
  model.equation(w).lag(w1, w).lead(1 - w1, w).lead(1 - w1, pi).now(-w1 * (1 + discount * iota_w), pi)
    .lag(w1 * iota_w, pi).shock(1, SHOCK.wage);
  addWageGap(model, w1 * wageSlope, ACTUAL, p, steady);
  model.equation(r).lag(rho, r).now((1 - rho) * p.r_pi, pi).now(gapResponse, y).now(-gapResponse, FLEXIBLE.y)
    .lag(-r_dy, y).lag(r_dy, FLEXIBLE.y).shock(1, SHOCK.policy);
}

function addMarginalCost(model: Equations, weight: number, { rk, w }: Economy, { alpha }: Parameters): void {
  const [ofRent, ofWage] = [weight * alpha, weight * (1 - alpha)];
  model.now(ofRent, rk).now(ofWage, w).shock(-weight, SHOCK.technology);
}

/** The marginal rate of substitution between work and consumption, less the wage. */
function addWageGap(model: Equations, weight: number, { c, l, w }: Economy, p: Parameters, steady: SteadyState): void {
  const [ofHours, ofConsumption] = [weight * p.sig_l, weight / (1 - steady.habit)];
  const ofHabit = ofConsumption * steady.habit;
  model.now(ofHours, l).now(ofConsumption, c).lag(-ofHabit, c).now(-weight, w);
}

import { InputError } from "../../errors/input-error.ts";
import { suggestion } from "../../errors/suggestion.ts";
import type { Table } from "../../inputs/table.ts";
import type { PriorRow } from "./bounded-prior.ts";
import { FAMILIES, type FamilyName } from "./prior-families.ts";

type Prior = Omit<PriorRow, "parameter">;

const deviation = (mean: number): Prior => ({ family: "gamma", mean, sd: mean / 2 });
const share = (mean: number, sd = 0.1): Prior => ({ family: "beta", mean, sd });
const above = (lower: number, mean: number, sd: number): Prior => ({ family: "normal", mean, sd, lower });

/** Plain priors about round values of a plausible size. They are ours, not those of Smets and Wouters. */
const PLAIN_PRIORS = {
  // The shocks to technology, the risk premium, spending, investment, policy, and the price and wage mark-ups.
  s_a: deviation(0.5),
  s_b: deviation(0.25),
  s_g: deviation(0.5),
  s_i: deviation(0.5),
  s_r: deviation(0.25),
  s_p: deviation(0.15),
  s_w: deviation(0.25),
  rho_a: share(0.8),
  rho_b: share(0.3),
  rho_g: share(0.8),
  rho_i: share(0.6),
  rho_r: share(0.3),
  rho_p: share(0.8),
  rho_w: share(0.8),
  mu_p: share(0.5),
  mu_w: share(0.5),
  // The cost of adjusting investment, risk aversion, habit, and the inverse elasticity of hours.
  phi: above(1, 5, 1),
  sig_c: above(0.5, 1.5, 0.25),
  lam: share(0.65),
  sig_l: above(0, 2, 0.5),
  // Calvo probabilities and indexation, of wages and of prices.
  xi_w: share(0.7),
  xi_p: share(0.7),
  iota_w: share(0.4),
  iota_p: share(0.4),
  // The cost of using capital, one plus the share of fixed costs, and the share of capital.
  psi: share(0.5),
  Phi: above(1, 1.5, 0.1),
  alpha: share(0.25, 0.04),
  // The policy rule: inflation, smoothing, the output gap and its change.
  r_pi: above(1, 2, 0.25),
  rho: share(0.8, 0.05),
  r_y: above(0, 0.1, 0.03),
  r_dy: above(0, 0.2, 0.05),
  // Steady inflation, time preference, hours and growth, in per cent; and the effect of technology on spending.
  pibar: above(0, 0.75, 0.15),
  betabar: above(0, 0.2, 0.05),
  lbar: above(-Infinity, 0, 1),
  gbar: above(0, 0.5, 0.1),
  rho_ga: share(0.5),
} satisfies Record<string, Prior>;

export type ParameterName = keyof typeof PLAIN_PRIORS;
export type Parameters = Record<ParameterName, number>;

export const PARAMETER_NAMES = Object.keys(PLAIN_PRIORS) as ParameterName[];

/** A prior, and the value that the parameter keeps when it is not estimated. */
export type ParameterRow = PriorRow & { readonly parameter: ParameterName; readonly value: number };

export const PLAIN_PARAMETERS: readonly ParameterRow[] = PARAMETER_NAMES.map((parameter) => ({
  ...PLAIN_PRIORS[parameter],
  parameter,
  value: PLAIN_PRIORS[parameter].mean,
}));

export function valuesOf(rows: readonly ParameterRow[]): Parameters {
  return Object.fromEntries(rows.map(({ parameter, value }) => [parameter, value])) as Parameters;
}

export function readParameters(table: Table): ParameterRow[] {
  const [names, families] = [table.labels("parameter"), table.labels("family")];
  const [mean, sd, lower, upper, mode] = ["mean", "sd", "lower", "upper", "mode"].map((name) => table.numbers(name));
  const rows = names.map((name, at) => ({
    parameter: oneOf(PARAMETER_NAMES, name, "parameter"),
    family: oneOf(Object.keys(FAMILIES) as FamilyName[], families[at], "family"),
    mean: mean[at],
    sd: sd[at],
    lower: lower[at],
    upper: upper[at],
    value: mode[at],
  }));
  const amiss = PARAMETER_NAMES.find((name) => names.filter((each) => each === name).length !== 1);
  if (amiss) throw new InputError(`Expected exactly one row for the parameter ${amiss}.`);
  return rows;
}

function oneOf<Name extends string>(known: readonly Name[], name: string, kind: string): Name {
  if (known.includes(name as Name)) return name as Name;
  throw new InputError(`There is no ${kind} "${name}". ${suggestion(name, known)}`);
}

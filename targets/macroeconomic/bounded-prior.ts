import { InputError } from "../../errors/input-error.ts";
import type { Bounds } from "../../numerics/bijection.ts";
import type { LogDensity } from "../../numerics/density.ts";
import { independentBlocks, marginalAt } from "../../numerics/distributions/independent-blocks.ts";
import type { Univariate } from "../../numerics/distributions/univariate.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { Capabilities } from "../contract.ts";
import { FAMILIES, type FamilyName } from "./prior-families.ts";

/** One row of a table of priors. The mean and deviation are those before it is cut off at its bounds. */
export interface PriorRow {
  readonly parameter: string;
  readonly family: FamilyName;
  readonly mean: number;
  readonly sd: number;
  readonly lower?: number;
  readonly upper?: number;
}

export interface BoundedPrior extends Pick<Capabilities, "logPrior" | "samplePrior"> {
  readonly dimension: number;
  readonly bounds: Bounds;
  /** The log of the mass that the bounds keep, by which `logPrior` is raised. */
  readonly logMass: number;
}

/** Draws are made by rejection, so the bounds must keep this much. */
const LEAST_MASS = 1e-3;

/** Independent parameters, each renormalised within its bounds. */
export function boundedPrior(rows: readonly PriorRow[]): BoundedPrior {
  const marginals = rows.map(bounded);
  const { dimension, logDensity, sample } = independentBlocks(marginals.map((each, j) => marginalAt(j, each)));
  return {
    dimension,
    bounds: marginals.map(({ bounds }) => bounds),
    logMass: sum(marginals.map(({ logMass }) => logMass)),
    logPrior: logDensity,
    samplePrior: sample,
  };
}

function bounded(row: PriorRow): Univariate & { bounds: Bounds[number]; logMass: number } {
  const { parameter, family, mean, sd, lower = -Infinity, upper = Infinity } = row;
  const whole = sd > 0 && (family === "normal" || mean > 0) ? FAMILIES[family](mean, sd) : undefined;
  if (!whole || !Number.isFinite(whole.logDensity(mean)))
    throw new InputError(`No ${family} prior has the mean ${mean} and deviation ${sd} that ${parameter} is given.`);
  const [least, greatest] = whole.support;
  const [low, high] = [Math.max(lower, least), Math.min(upper, greatest)];
  const mass = low < high ? (high < greatest ? whole.cdf(high) : 1) - (low > least ? whole.cdf(low) : 0) : 0;
  if (!(mass >= LEAST_MASS)) throw new InputError(`The bounds of ${parameter} leave almost none of its prior.`);
  const logMass = Math.log(mass);
  return {
    bounds: [low, high],
    logMass,
    logDensity: (x) => (x > low && x < high ? whole.logDensity(x) - logMass : -Infinity),
    draw(rng) {
      for (;;) {
        const x = whole.draw(rng);
        if (x > low && x < high) return x;
      }
    },
  };
}

/** A likelihood of the point that starts at `values[at]`. No model is solved for a point that the prior rules out. */
export function withinBounds(bounds: Bounds, logLikelihood: (values: Float64Array, at: number) => number): LogDensity {
  const [lows, highs] = [0, 1].map((end) => Float64Array.from(bounds, (limits) => limits[end]));
  return ({ columns, values }, out) => {
    for (let index = 0, at = 0; index < out.length; index++, at += columns) {
      let j = 0;
      while (j < columns && values[at + j] > lows[j] && values[at + j] < highs[j]) j++;
      out[index] = j === columns ? logLikelihood(values, at) : -Infinity;
    }
  };
}

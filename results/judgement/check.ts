import { normalCdf, normalQuantile, studentQuantile } from "../../numerics/special-functions.ts";
import type { Claim } from "../declarations/claims.ts";
import { degreesOfFreedom, mcseOf, propagate, type Statistic } from "../measures/statistic.ts";
import type { Test } from "./claim-cases.ts";
import type { Check } from "./judgement.ts";
import { binomialError, describeDistance, whyTooWide, whyUnreliable } from "./precision.ts";

/** With fewer, three MCSEs are over two thirds of a standard deviation, and finding no difference shows little. */
const FEWEST_FOR_EQUALITY = 20;
/** Fewer degrees of freedom mean that one repetition holds most of the variance. */
const FEWEST_DEGREES = 3;
/**
 * A sample that has missed its tail looks precise just when it is most wrong. So a refutation is allowed no more
 * degrees of freedom than Satterthwaite's formula gives to a mean of exponentials, or of squared normals.
 */
const REPETITIONS_A_DEGREE = { location: 4, share: 4, magnitude: 7 };
/** Figures that agree to this share of their size differ by rounding alone. */
const ROUNDING = 1e-12;

/** How many tries chance has at confirming and at refuting the claim. The level is divided among them (Bonferroni). */
export interface Multiplicity {
  readonly confirming: number;
  readonly refuting: number;
}

type Decision = Pick<Check, "outcome" | "reason" | "standardErrors">;

export function check(test: Test, claim: Claim, multiplicity: Multiplicity): Check {
  const { left, relation, right, threshold } = test;
  const shown = { left: left.row, relation, right: right?.row, threshold: threshold?.value };
  const sides = right ? [left, right] : [left];
  if (claim.paperSettingsOnly && sides.some((side) => !side.atPaperSettings || side.missingData !== undefined)) {
    return { ...shown, ...undecided("The claim is made only at the paper's settings and on its data.") };
  }
  if (!left.statistic || !threshold) {
    return {
      ...shown,
      ...undecided(left.row.absent ?? right?.row.absent ?? "This run has nothing to compare it with."),
    };
  }
  const unreliable = whyUnreliable(left.statistic) ?? whyUnreliable(threshold);
  if (unreliable) return { ...shown, ...undecided(unreliable) };
  return { ...shown, ...decide(left.statistic, relation, threshold, normalCdf(-claim.standardErrors), multiplicity) };
}

function decide(
  left: Statistic,
  relation: Check["relation"],
  right: Statistic,
  tail: number,
  tries: Multiplicity,
): Decision {
  const difference = differenceOf(left, right);
  const error = Math.max(mcseOf(difference), binomialError(left, right.value));
  const standardErrors = difference.value === 0 ? 0 : difference.value / error;
  const degrees = Math.min(degreesOfFreedom(difference), 1e6);
  const limit = (count: number, most: number): number =>
    error === 0 ? 0 : -studentQuantile(tail / count, Math.min(degrees, most));
  const confirming = limit(tries.confirming, Infinity);
  const refuting = limit(tries.refuting, Math.max(difference.count / REPETITIONS_A_DEGREE[left.kind], 2));
  const side = standardErrors > 0 ? "above" : "below";
  const distance = error === 0 ? `It is ${side}` : `It is ${describeDistance(standardErrors)} standard errors ${side}`;
  const decided = (outcome: Check["outcome"], needed: number): Decision => {
    const reason =
      error === 0 ? `${distance}, with no Monte Carlo error.` : `${distance}; the limit is ${needed.toFixed(1)}.`;
    return { outcome, standardErrors, reason: difference.value === 0 ? "The two are equal." : reason };
  };

  if (relation !== "equals") {
    const margin = relation === "above" ? standardErrors : -standardErrors;
    if (margin > confirming) return decided("confirmed", confirming);
    if (margin <= -refuting) return decided("refuted", refuting);
    return decided("undecided", margin > 0 ? confirming : refuting);
  }
  if (Math.abs(standardErrors) > refuting) return decided("refuted", refuting);
  const weakness = whyWeak(left, difference) ?? whyWeak(right, difference);
  if (weakness) return { ...undecided(weakness), standardErrors };
  const within = -normalQuantile(tail / tries.refuting);
  return Math.abs(standardErrors) <= within ? decided("confirmed", within) : decided("undecided", refuting);
}

/** Magnitudes are compared on the log scale, where their errors are nearer to normal. */
function differenceOf(left: Statistic, right: Statistic): Statistic {
  const isPositive = ({ value }: Statistic): boolean => value > 0 && value < Infinity;
  const isLog =
    left.kind === "magnitude" && (right.kind === "magnitude" || mcseOf(right) === 0) && [left, right].every(isPositive);
  const value = isLog ? Math.log(left.value) - Math.log(right.value) : left.value - right.value;
  const size = Math.min(Math.abs(left.value), Math.abs(right.value));
  const isEqual = left.value === right.value || Math.abs(left.value - right.value) <= ROUNDING * size;
  return propagate(isEqual ? 0 : value, "location", [
    [left, isLog ? 1 / left.value : 1],
    [right, isLog ? -1 / right.value : -1],
  ]);
}

/** Why finding no difference would be an empty confirmation. */
function whyWeak(side: Statistic, difference: Statistic): string | undefined {
  if (side.count < FEWEST_FOR_EQUALITY) {
    return `It takes ${FEWEST_FOR_EQUALITY} repetitions to confirm an equality, and this has ${side.count}.`;
  }
  const isDominated = side.kind === "location" && mcseOf(side) > 0 && degreesOfFreedom(difference) < FEWEST_DEGREES;
  return isDominated ? "One repetition holds most of the variance." : whyTooWide(side);
}

function undecided(reason: string): Decision {
  return { outcome: "undecided", reason };
}

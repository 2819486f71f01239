import type { Claim } from "../declarations/claims.ts";
import { check } from "./check.ts";
import { casesOf } from "./claim-cases.ts";
import type { Check, JudgedClaim, Outcome } from "./judgement.ts";
import type { Results } from "./results.ts";
import { type Complain, leftOut, select } from "./select.ts";

/**
 * A claim about every case is refuted by any one test, so that is where chance has many tries; to be confirmed it must
 * pass them all, which needs no correction (Berger 1982). A claim about any case is the reverse.
 */
export function judgeClaim(results: Results, claim: Claim, complain: Complain): JudgedClaim {
  const mistakes: string[] = [];
  const note: Complain = (message) => mistakes.push(message);
  const readings = select(results, claim, note);
  const cases = casesOf(results, claim, readings, note);
  const missing = leftOut(claim, readings);
  if (readings.length > 0 && cases.length === 0 && missing.length === 0)
    note("The claim compares a result with itself.");
  for (const mistake of mistakes) complain(mistake);

  const multiplicity =
    claim.in === "every"
      ? { confirming: 1, refuting: cases.flat().length }
      : { confirming: cases.length, refuting: cases.reduce((most, tests) => Math.max(most, tests.length), 1) };
  const checked = cases.map((tests) => tests.map((test) => check(test, claim, multiplicity)));
  const outcomes = checked.map((checks) =>
    combine(
      checks.map(({ outcome }) => outcome),
      "every",
    ),
  );
  if (missing.length > 0) outcomes.push("undecided");
  const outcome = mistakes.length > 0 ? "undecided" : combine(outcomes, claim.in);
  const checks = checked.flat();
  return {
    says: claim.says,
    note: claim.note,
    expected: claim.expect,
    outcome,
    unexpected: outcome !== "undecided" && outcome !== claim.expect,
    reason: mistakes[0] ?? explain(outcome, checks, missing),
    checks,
  };
}

function combine(outcomes: readonly Outcome[], quantifier: Claim["in"]): Outcome {
  const [byOne, byAll]: Outcome[] = quantifier === "every" ? ["refuted", "confirmed"] : ["confirmed", "refuted"];
  if (outcomes.includes(byOne)) return byOne;
  return outcomes.length > 0 && outcomes.every((outcome) => outcome === byAll) ? byAll : "undecided";
}

function explain(outcome: Outcome, checks: readonly Check[], missing: readonly string[]): string {
  const alike = checks.filter((check) => check.outcome === outcome);
  if (alike.length === 0) return `This run leaves out ${missing.join(", ") || "what the claim is about"}.`;
  if (checks.length === 1) return alike[0].reason;
  const [{ left, reason }] = alike;
  const count = `${alike.length} of ${checks.length} checks are ${outcome}.`;
  const place = Object.keys(left.axes).length > 0 ? ` in ${left.cell}` : "";
  return outcome === "confirmed" ? count : `${count} The first is ${left.estimator}${place}. ${reason}`;
}

import { Failure, messageOf } from "../../errors/failure.ts";
import { evaluate, type LogDensity } from "../../numerics/density.ts";
import { MOMENTS, type Moment } from "../../numerics/distributions/distribution.ts";
import { column, gatherRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { metropolis } from "../../samplers/chains/metropolis.ts";
import type { Need, View } from "../../samplers/stage.ts";
import { temperedDensity } from "../../samplers/tempered-density.ts";
import type { Target, Truth, Truths } from "../../targets/contract.ts";
import { driftUnderMetropolis } from "./draws.ts";
import { type Finding, figure, TOLERANCE } from "./finding.ts";
import { checkGibbs } from "./gibbs.ts";
import { logIntegral } from "./integral.ts";
import { checkPointwise } from "./pointwise.ts";

const DRAWS = 8000;
/** A user may type a constant to four decimals. Built-in targets compute theirs, and are held to less. */
const TYPED_ROUNDING = 1e-4;
const TEMPERATURE = 0.2;
/** Each climbs to a mode of its own, and quadrature must know of them all. */
const CHAINS = 32;

/** Checks that a continuous target's capabilities agree with one another and with its truth. */
export function checkTarget(target: Target, rng: Random, rounding = TYPED_ROUNDING): Finding[] {
  if (!target.logDensity) return checkFinite(target.truth?.() ?? {});
  const check = "its functions give numbers wherever they are tried";
  try {
    return [{ check }, ...checkStreams(target, rng), ...checkAgreement(target, target.logDensity, rng, rounding)];
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return [{ check, problem: messageOf(error) }];
  }
}

/** All that can be asked of a target with no density, such as a discrete one. Its family's tests must do the rest. */
function checkFinite(truths: Truths): Finding[] {
  return Object.entries(truths).map(([name, { value }]) => {
    const finite = (typeof value === "number" ? [value] : Array.from(value)).every(Number.isFinite);
    return { check: `the truth of ${name} is finite`, problem: finite ? undefined : "it is infinite, or not a number" };
  });
}

/** The count is odd, so that a generator which keeps a spare normal for its next call shows. */
function checkStreams({ samplePrior, samplePosterior, sampleTempered }: Target, rng: Random): Finding[] {
  const tempered = sampleTempered && ((stream: Random, count: number) => sampleTempered(stream, count, TEMPERATURE));
  return Object.entries({ prior: samplePrior, tempered, posterior: samplePosterior }).flatMap(([name, sample]) => {
    if (!sample) return [];
    const [first, second] = [0, 1].map(() => sample(rng.fork(name), 3).values.join());
    const problem = "the same stream gave other draws. Look for Math.random, or state that is kept between calls";
    return { check: `the ${name} draws depend on their stream alone`, problem: first === second ? undefined : problem };
  });
}

function checkAgreement(target: Target, logDensity: LogDensity, rng: Random, rounding: number): Finding[] {
  const { logPrior, samplePrior, samplePosterior, sampleTempered, bijection } = target;
  const view = target as View<Need>;
  const draws =
    samplePosterior?.(rng, DRAWS) ??
    metropolis.run(
      { target: view, temperatures: [1], rng },
      metropolis.options.parse({ draws: DRAWS, chains: CHAINS }),
    )[0].points;
  const priorDraws = samplePrior?.(rng, DRAWS);
  // Estimators that start from the prior go where no posterior draw does.
  if (priorDraws) evaluate(logDensity, priorDraws);
  const truth: Truths = target.truth?.() ?? {};
  const drift = (name: string, temperature: number, points: Matrix | undefined): Finding[] => {
    if (!points || (temperature < 1 && !logPrior)) return [];
    const problem = driftUnderMetropolis(temperedDensity(view, temperature), bijection, points, rng);
    return [{ check: `the ${name} draws follow their density`, problem }];
  };
  return [
    ...checkPointwise(target, logDensity, gatherRows(draws, [0, DRAWS >> 2, DRAWS >> 1, DRAWS - 1])),
    ...drift("prior", 0, priorDraws),
    ...drift("tempered", TEMPERATURE, sampleTempered?.(rng, DRAWS, TEMPERATURE)),
    ...drift("posterior", 1, samplePosterior && draws),
    ...checkGibbs("Gibbs", target.gibbs, view, 1, rng),
    ...checkGibbs("tempered Gibbs", target.temperedGibbs?.(TEMPERATURE), view, TEMPERATURE, rng),
    ...(logPrior && priorDraws
      ? checkIntegral(rounding, "the prior integrates to one", logPrior, target, priorDraws, {
          value: 0,
          kind: "exact",
        })
      : []),
    ...(truth.logZ
      ? checkIntegral(rounding, "the truth of logZ matches quadrature", logDensity, target, draws, truth.logZ)
      : []),
    ...(samplePosterior
      ? (["mean", "secondMoment"] as const).flatMap((moment) => checkMoment(moment, draws, truth[moment]))
      : []),
  ];
}

function checkIntegral(
  rounding: number,
  check: string,
  logDensity: LogDensity,
  target: Target,
  draws: Matrix,
  truth: Truth,
): Finding[] {
  if (target.dimension > 2) return [];
  const { value, error } = logIntegral(logDensity, target.bijection, draws);
  if (!(error < 0.01)) return [];
  // A truth or a normalising constant that someone typed in has only so many digits.
  const slack = 5 * error + TOLERANCE * Number(truth.stdError ?? 0) + (truth.kind === "reference" ? 0.01 : rounding);
  const agrees = Math.abs(value - Number(truth.value)) <= slack;
  return [
    { check, problem: agrees ? undefined : `the log integral is ${figure(value)}, not ${figure(Number(truth.value))}` },
  ];
}

function checkMoment(moment: Moment, draws: Matrix, truth: Truth | undefined): Finding[] {
  if (!truth || truth.kind === "reference") return [];
  const problems = Array.from(typeof truth.value === "number" ? [truth.value] : truth.value, (expected, j) => {
    const values = column(draws, j).map(MOMENTS[moment]);
    if (Math.abs(mean(values) - expected) <= TOLERANCE * Math.sqrt(variance(values) / values.length)) return undefined;
    return `the draws give ${figure(mean(values))} for coordinate ${j + 1}, not ${figure(expected)}`;
  });
  return [{ check: `the truth of ${moment} matches the draws`, problem: problems.find(Boolean) }];
}

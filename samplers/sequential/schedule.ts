import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { exponentials } from "../../numerics/log-space.ts";
import { bisect } from "../../numerics/optimisation/bisection.ts";
import { count, positive } from "../../targets/definition.ts";
import { temperaturesOption } from "../temperatures.ts";

export const intervalsOption = count.max(100_000).default(50).describe("One fewer than the temperatures");

const adaptiveOptions = {
  ratio: z.number().gt(0).lt(1).default(0.7).describe("The share of the effective size that each step keeps"),
  longestStep: positive
    .max(1)
    .default(0.1)
    .describe("The most that the temperature rises at once, since a step looks easy until a particle finds the peak"),
  mostIntervals: count.default(2000).describe("The run fails if this many steps do not reach the posterior"),
};

/** These take no notice of the particles. */
const fixedScheduleKinds = [
  z.strictObject({ use: z.literal("linear"), intervals: intervalsOption }).describe("Equal steps"),
  z
    .strictObject({
      use: z.literal("exponential"),
      intervals: intervalsOption,
      rate: z.number().min(-100).max(100).default(6).describe("The temperature at u is expm1(rate u) / expm1(rate)"),
    })
    .describe("Steps that grow by a fixed factor"),
  z
    .strictObject({
      use: z.literal("power"),
      intervals: intervalsOption,
      power: positive.max(50).default(5).describe("The temperatures are (i / intervals)^power"),
    })
    .describe("Steps that grow as a power"),
  z
    .strictObject({
      use: z.literal("piecewise"),
      temperatures: temperaturesOption.describe("The ends of the pieces, from 0 to 1"),
      intervals: z.array(count.max(1_000_000)).describe("The steps within each piece"),
    })
    .refine(
      ({ temperatures, intervals }) => intervals.length === temperatures.length - 1,
      "Give a number of intervals for each piece.",
    )
    .describe("Equal steps between given temperatures"),
  z
    .strictObject({ use: z.literal("given"), temperatures: temperaturesOption.describe("From 0 to 1") })
    .describe("A list of temperatures"),
] as const;

/** For a method whose estimate of Z would be biased by a schedule that adapts to its particles. */
export const fixedScheduleOption = z.discriminatedUnion("use", fixedScheduleKinds);

export const scheduleKinds = [
  z.strictObject({ use: z.literal("conditional-ess"), ...adaptiveOptions }).describe("Steps of equal difficulty"),
  z.strictObject({ use: z.literal("ess"), ...adaptiveOptions }).describe("Equal falls in the effective size"),
  ...fixedScheduleKinds,
] as const;

export const scheduleOption = z.discriminatedUnion("use", scheduleKinds);

type ScheduleChoice = z.output<typeof scheduleOption>;

type Adaptive = Extract<ScheduleChoice, { ratio: number }>;

/** Gives the temperatures after 0 in turn, from the particles' normalised weights and log likelihoods. */
export type Schedule = (shares: Float64Array, logLikelihoods: Float64Array) => number;

export function isAdaptive(choice: { use: string }): choice is Adaptive {
  return choice.use === "ess" || choice.use === "conditional-ess";
}

export function scheduleFrom(choice: ScheduleChoice): Schedule {
  return isAdaptive(choice) ? adaptiveSchedule(choice) : listedSchedule(temperaturesFrom(choice).slice(1));
}

export function listedSchedule(temperatures: readonly number[]): Schedule {
  let step = 0;
  return () => temperatures[step++];
}

export function temperaturesFrom(choice: Exclude<ScheduleChoice, Adaptive>): number[] {
  if (choice.use === "given") return choice.temperatures;
  if (choice.use === "piecewise") return inPieces(choice.temperatures, choice.intervals);
  return Array.from({ length: choice.intervals + 1 }, (_, index) => {
    const u = index / choice.intervals;
    if (choice.use === "power") return u ** choice.power;
    return choice.use === "linear" || choice.rate === 0 ? u : Math.expm1(choice.rate * u) / Math.expm1(choice.rate);
  });
}

function inPieces(ends: readonly number[], intervals: readonly number[]): number[] {
  const pieces = intervals.flatMap((steps, piece) =>
    Array.from({ length: steps }, (_, step) => ends[piece] + ((ends[piece + 1] - ends[piece]) * step) / steps),
  );
  return [...pieces, 1];
}

/**
 * The effective size after weights W are multiplied by w. The conditional one, N (Σ W w)² / Σ W w², judges the step
 * alone, whatever the weights were (Zhou, Johansen and Aston 2016).
 */
export function sizeAfter(kind: Adaptive["use"], shares: Float64Array, increments: Float64Array): number {
  let [total, squares] = [0, 0];
  for (let index = 0; index < shares.length; index++) {
    const weight = shares[index] * increments[index];
    total += weight;
    squares += weight * (kind === "ess" ? weight : increments[index] / shares.length);
  }
  return (total * total) / squares;
}

/** Ten steps of 0.1 fall short of 1 by less than this. */
const ROUNDING = 1e-12;

function adaptiveSchedule({ use, ratio, longestStep, mostIntervals }: Adaptive): Schedule {
  let [temperature, steps] = [0, 0];
  return (shares, logLikelihoods) => {
    if (++steps > mostIntervals) {
      throw new Failure("not-converged", `The temperature was only ${temperature} after ${mostIntervals} steps.`);
    }
    const gaps = gapsBelowBest(shares, logLikelihoods);
    const increments = new Float64Array(gaps.length);
    const size = (step: number): number => {
      for (let index = 0; index < gaps.length; index++) increments[index] = step * gaps[index];
      return sizeAfter(use, shares, exponentials(increments, 0, increments));
    };
    // Any step at all kills the particles whose likelihood is zero, so the fall is measured from what that leaves.
    const wanted = ratio * size(Number.MIN_VALUE);
    const rest = 1 - temperature;
    const longest = rest < longestStep + ROUNDING ? rest : longestStep;
    const step = size(longest) < wanted ? bisect((tried) => wanted - size(tried), 0, longest) : longest;
    temperature = step === rest ? 1 : temperature + step;
    return temperature;
  };
}

function gapsBelowBest(shares: Float64Array, logLikelihoods: Float64Array): Float64Array {
  const living = logLikelihoods.map((value, index) => (shares[index] > 0 ? value : -Infinity));
  const best = living.reduce((highest, value) => Math.max(highest, value));
  return living.map((value) => value - best);
}

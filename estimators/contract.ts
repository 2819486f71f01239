import { z } from "zod";
import type { Context, Need, Needs, View } from "../samplers/stage.ts";
import type { Capability, Target } from "../targets/contract.ts";
import { count, type Definition } from "../targets/definition.ts";
import type { Estimate } from "./estimate.ts";

/** An option that is another estimator, with its options and perhaps a `sampler`. */
export const estimatorOption = z.looseObject({ use: z.string() });

export type EstimatorChoice = z.output<typeof estimatorOption>;

/** The size of a sample that an estimator draws for itself. */
export const ownDrawsOption = count.optional().describe("The points it draws; by default as many as the sampler");

export interface Composition {
  /** Runs one of the estimators that `delegates` names, on a target derived from this one, at the caller's cost. */
  estimate(choice: EstimatorChoice, derived: Target, budget?: number): Promise<Estimate>;
  /** The same on this very target, with a fresh run of the sampler for this many draws. */
  resized(choice: EstimatorChoice, draws: number): Promise<Estimate>;
}

/** How an estimator spends a given number of evaluations. */
export interface Spending<Options> {
  /** The evaluations for the posterior draws, which any other draws share, or for each tempered run. */
  readonly sampling?: number;
  readonly options?: Partial<Options>;
}

export interface EstimatorDefinition<
  Schema extends z.ZodType = z.ZodType,
  Needed extends Need = Need,
  Further extends Need = Need,
  Preferred extends Capability = Capability,
> extends Definition<Schema>,
    Needs<z.output<Schema>, Needed, Further, Preferred> {
  /** What it tends to instead of the truth, where more draws do not lead there. */
  readonly limit?: string;
  /** What the conformance suite runs it with, if it needs more than the suite's own targets offer. */
  readonly example?: { readonly target?: unknown; readonly options?: z.input<Schema> };
  /** On a given data set, every repetition returns the same numbers, unless the options make it read draws. */
  readonly deterministic?: boolean;
  /** The options that hold other estimators, by name. */
  readonly delegates?: readonly string[];
  /** One like the targets that it derives for them. They are planned against this, or else against the target itself. */
  derivedTarget?(target: View<Needed | Further, Preferred>): Target;
  /** Lets methods be compared at equal cost. Without it, the sampler gets the whole budget. */
  budget?(evaluations: number, options: z.output<Schema>): Spending<z.input<Schema>>;
  run(
    context: Context<Needed | Further, Preferred> & Composition,
    options: z.output<Schema>,
  ): Estimate | Promise<Estimate>;
}

export function defineEstimator<
  Schema extends z.ZodType,
  const Needed extends Need = never,
  const Further extends Need = never,
  const Preferred extends Capability = never,
>(definition: EstimatorDefinition<Schema, Needed, Further, Preferred>): EstimatorDefinition<Schema> {
  return definition as unknown as EstimatorDefinition<Schema>;
}

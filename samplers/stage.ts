import type { z } from "zod";
import type { Random } from "../numerics/random/random.ts";
import type { Capabilities, Capability, Space, Truths } from "../targets/contract.ts";
import type { Draws, DrawsWithLikelihood } from "./draws.ts";

/** What the harness supplies on top of a target's capabilities, by the need that asks for it. */
export interface Provisions {
  posteriorDraws: { readonly draws: Draws };
  /** Posterior draws that carry their log likelihoods. */
  posteriorLikelihoods: { readonly draws: DrawsWithLikelihood };
  /** A second run of the sampler, independent of the posterior draws, with likelihoods if the target has them. */
  otherDraws: { readonly otherDraws: Draws };
  /**
   * Posterior draws with their likelihoods, a block at a time, for a sample too large to hold. Every pass gives the same
   * draws. A chain comes as one block.
   */
  drawBlocks: { drawBlocks(): Iterable<DrawsWithLikelihood> };
  /** One sample from the experiment's sampler at each temperature, all of one size. */
  temperedDraws: { tempered(temperatures: readonly number[]): DrawsWithLikelihood[] };
  /** Only for yardsticks, which reports mark as such. */
  truth: { readonly truth: Truths };
}

export type Need = Capability | keyof Provisions;

type Every<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** A target seen through declared needs: anything else is a compile error, and is absent at run time too. */
export type View<Needed extends Need, Preferred extends Capability = never> = Space &
  Pick<Capabilities, Needed & Capability> &
  Partial<Pick<Capabilities, Exclude<Preferred, Needed>>>;

export type Context<Needed extends Need, Preferred extends Capability = never> = {
  readonly target: View<Needed, Preferred>;
  /** This method's own stream. */
  readonly rng: Random;
  /** The sampler's `draws`: the default size of any sample that a method draws for itself. */
  readonly sampleSize: number;
  /** Runs a stage, or returns its value if another variant has run it already with these options. */
  shared<Schema extends z.ZodType, Value>(stage: Stage<Schema, Value>, options: z.output<Schema>): Value;
} & Every<Provisions[Needed & keyof Provisions]>;

/** What a stage or an estimator asks for. A pair that does not fit is refused before anything runs. */
export interface Needs<Options, Needed extends Need, Further extends Need, Preferred extends Capability> {
  readonly needs: readonly Needed[];
  /** Further needs under some options, those of the stages that it calls among them. */
  needsFor?(options: Options): readonly Further[];
  /** Used where the target has them. */
  readonly prefers?: readonly Preferred[];
  /** Throws an `OptionError` at planning if the options do not suit the target's dimension or bounds. */
  check?(options: Options, space: Space): void;
}

/** Work that variants share, such as a pilot run, a fitted proposal or a chain. It has a stream of its own. */
export interface Stage<
  Schema extends z.ZodType = z.ZodType,
  Value = unknown,
  Needed extends Need = Need,
  Further extends Need = Need,
  Preferred extends Capability = Capability,
> extends Needs<z.output<Schema>, Needed, Further, Preferred> {
  readonly id: string;
  readonly options: Schema;
  /** One run serves a whole cell, unless its inputs change with the repetition: the draws, or redrawn data. */
  readonly per: "cell" | "repetition";
  /** A value with a `mixing` field has its chains reported. */
  run(context: Context<Needed | Further, Preferred>, options: z.output<Schema>): Value;
}

export function defineStage<
  Schema extends z.ZodType,
  Value,
  const Needed extends Need = never,
  const Further extends Need = never,
  const Preferred extends Capability = never,
>(stage: Stage<Schema, Value, Needed, Further, Preferred>): Stage<Schema, Value> {
  return stage as unknown as Stage<Schema, Value>;
}

export function needsOf<Options>(method: Needs<Options, Need, Need, Capability>, options: Options): Need[] {
  return [...method.needs, ...(method.needsFor?.(options) ?? [])];
}

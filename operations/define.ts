import type { z } from "zod";
import type { Estimate } from "../estimators/estimate.ts";
import type { Matrix } from "../numerics/linear-algebra/matrix.ts";

// The part of the contracts that users may rely on. It is written out apart from them, so that the built-in methods can
// change the rest. `define.types.ts` fails to compile if the two part ways.

/** A stream of random numbers. It must be the only source of them. */
export interface Random {
  /** On the open interval (0, 1). */
  uniform(): number;
  /** Uniform on 0, 1, ..., count - 1. */
  integer(count: number): number;
  normal(): number;
  /** Fills `out` with standard normals and returns it. */
  normals(out: Float64Array): Float64Array;
  exponential(): number;
  /** With rate 1. */
  gamma(shape: number): number;
  /** An independent stream that depends on `name`, but not on how much of this one has been used. */
  fork(name: string | number): Random;
}

/** A sample on the parameters' own scale, with the densities that the sampler computed on the way. */
export interface Draws {
  /** One draw a row. */
  readonly points: Matrix;
  /** Unnormalised, and tempered if the draws are. It holds no Jacobian. */
  readonly logDensity: Float64Array;
  /** Untempered. Present when the target has a prior and a likelihood. */
  readonly logLikelihood?: Float64Array;
  /** The lengths of the Markov chains, which lie one after another. Absent for independent draws. */
  readonly chains?: readonly number[];
}

interface Space {
  readonly dimension: number;
  /** For each coordinate. Either end may be infinite. */
  readonly bounds?: readonly (readonly [low: number, high: number])[];
}

/** Each density writes one value for each row of `points` into `out`: -Infinity outside the support. */
interface Capabilities {
  /** The unnormalised posterior, whose integral is Z. A prior and a likelihood imply it. */
  logDensity(points: Matrix, out: Float64Array): void;
  /** Normalised. */
  logPrior(points: Matrix, out: Float64Array): void;
  /** With all its constants. */
  logLikelihood(points: Matrix, out: Float64Array): void;
  /** Of `logDensity`, into the same row of `out`. */
  gradient(points: Matrix, out: Matrix): void;
  hessian(point: Float64Array): Matrix;
  samplePrior(rng: Random, count: number): Matrix;
  /** Exact, independent draws. */
  samplePosterior(rng: Random, count: number): Matrix;
  /** The same, from the prior times the likelihood to the power `temperature`. */
  sampleTempered(rng: Random, count: number, temperature: number): Matrix;
}

interface Truth {
  readonly value: number | ArrayLike<number>;
  readonly kind: "exact" | "quadrature" | "reference";
  /** Of a reference value. */
  readonly stdError?: number | ArrayLike<number>;
}

/** One model with one data set. */
export interface Target extends Space, Partial<Capabilities> {
  /** The data of which Z is the probability. Only targets with equal observations can be compared as models. */
  readonly observations?: Float64Array;
  /** By the names that estimates use, such as `logZ` and `mean`. It is never called at planning, so it may be slow. */
  truth?(): Readonly<Record<string, Truth>>;
}

interface Naming<Schema extends z.ZodType> {
  readonly id: string;
  /** One line. */
  readonly summary: string;
  readonly citation?: string;
  /** Such as `z.strictObject({})`. */
  readonly options: Schema;
}

/** Data that come through here are fingerprinted, and can be redrawn. */
interface DataContext {
  /** Reads a file from the data search path. */
  table(file: string): {
    readonly names: readonly string[];
    readonly rows: number;
    numbers(column: string): Float64Array;
    labels(column: string): string[];
  };
  /** For simulated data. Equal `settings` give equal data, in every repetition and under any seed unless `redraw` is set. */
  dataStream(settings: unknown, redraw: boolean): Random;
}

export interface TargetDefinition<Schema extends z.ZodType = z.ZodType> extends Naming<Schema> {
  build(options: z.output<Schema>, context: DataContext): Target;
}

export function defineTarget<Schema extends z.ZodType>(definition: TargetDefinition<Schema>): TargetDefinition<Schema> {
  return definition;
}

type Need = keyof Capabilities | "posteriorDraws" | "posteriorLikelihoods" | "temperedDraws" | "truth";

type DrawsWithLikelihood = Draws & { readonly logLikelihood: Float64Array };

type Given<Wanted extends Need, Needed extends Need, Fields> = Wanted extends Needed ? Fields : unknown;

/** It holds what was declared and no more. */
type Context<Needed extends Need, Preferred extends keyof Capabilities> = {
  readonly target: Space &
    Pick<Capabilities, Needed & keyof Capabilities> &
    Partial<Pick<Capabilities, Exclude<Preferred, Needed>>>;
  readonly rng: Random;
  /** The sampler's `draws`: the default size of any sample that the estimator draws for itself. */
  readonly sampleSize: number;
} & Given<"posteriorDraws", Needed, { readonly draws: Draws }> &
  Given<"posteriorLikelihoods", Needed, { readonly draws: DrawsWithLikelihood }> &
  Given<"temperedDraws", Needed, { tempered(temperatures: readonly number[]): DrawsWithLikelihood[] }> &
  Given<"truth", Needed, { readonly truth: Readonly<Record<string, Truth>> }>;

export interface EstimatorDefinition<
  Schema extends z.ZodType = z.ZodType,
  Needed extends Need = Need,
  Preferred extends keyof Capabilities = keyof Capabilities,
> extends Naming<Schema> {
  /** A target that cannot meet them is refused before anything runs. */
  readonly needs: readonly Needed[];
  /** Used where the target has them. */
  readonly prefers?: readonly Preferred[];
  /** How to spend a `budget`: the evaluations for each run of the sampler, and options. Without it the sampler gets all. */
  budget?(
    evaluations: number,
    options: z.output<Schema>,
  ): { readonly sampling?: number; readonly options?: Partial<z.input<Schema>> };
  run(context: Context<Needed, Preferred>, options: z.output<Schema>): Estimate | Promise<Estimate>;
}

export function defineEstimator<
  Schema extends z.ZodType,
  const Needed extends Need = never,
  const Preferred extends keyof Capabilities = never,
>(definition: EstimatorDefinition<Schema, Needed, Preferred>): EstimatorDefinition<Schema, Needed, Preferred> {
  return definition;
}

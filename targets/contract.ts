import type { z } from "zod";
import type { Table } from "../inputs/table.ts";
import type { Bijection, Bounds } from "../numerics/bijection.ts";
import type { Gradient, Hessian, LogDensity } from "../numerics/density.ts";
import type { Sample } from "../numerics/distributions/distribution.ts";
import type { Matrix } from "../numerics/linear-algebra/matrix.ts";
import type { Random } from "../numerics/random/random.ts";
import type { Definition } from "./definition.ts";
import type { Gibbs } from "./gibbs.ts";
import type { Integrand } from "./integrand.ts";

/** What a target can offer. A family of models adds its own by augmenting this interface beside its code. */
export interface Capabilities {
  /** The unnormalised posterior, whose integral is Z. The harness supplies it from a prior and a likelihood. */
  readonly logDensity: LogDensity;
  /** Normalised. */
  readonly logPrior: LogDensity;
  /** With all its constants. It may be given points outside the prior's support, and what it says there is ignored. */
  readonly logLikelihood: LogDensity;
  readonly samplePrior: Sample;
  /** Scattered points from which to climb to a mode, for a model whose prior draws are too far from any. */
  readonly sampleStart: Sample;
  /** Exact, independent draws. */
  readonly samplePosterior: Sample;
  /** Exact, independent draws from the prior times the likelihood to the power `temperature`. */
  readonly sampleTempered: (rng: Random, count: number, temperature: number) => Matrix;
  /** Exact, and only for yardsticks: the mean integrates over the temperature to log Z. */
  readonly temperedMoments: (temperature: number) => TemperedMoments;
  /** Of `logDensity`. */
  readonly gradient: Gradient;
  readonly hessian: Hessian;
  readonly dataSubsets: DataSubsets;
  /** The positions of parameters that are probabilities, whose sum leaves one more that is not listed. */
  readonly simplex: readonly number[];
  /** The full conditionals of the posterior. */
  readonly gibbs: Gibbs;
  /** Those of the prior times the likelihood to the power `temperature`. */
  readonly temperedGibbs: (temperature: number) => Gibbs;
  /** The model's own functions of interest, by the names of their posterior means. */
  readonly integrands: Readonly<Record<string, Integrand>>;
}

/** Observations that are independent given the parameters. */
export interface DataSubsets {
  readonly size: number;
  /** Of the observations at these positions, from 0, with all its constants. A point costs their share of one density. */
  logLikelihood(positions: readonly number[]): LogDensity;
}

/** Of the log likelihood, under a tempered posterior. */
export interface TemperedMoments {
  readonly mean: number;
  readonly variance: number;
}

export type Capability = keyof Capabilities;

/** The space that a target lives on. Every method may see it. */
export interface Space {
  readonly dimension: number;
  readonly bounds?: Bounds;
  /** To unconstrained coordinates. The harness supplies it from `bounds`; a simplex or the like brings its own. */
  readonly bijection?: Bijection;
}

export interface Truth {
  readonly value: number | ArrayLike<number>;
  readonly kind: "exact" | "quadrature" | "reference";
  /** Of a reference value. */
  readonly stdError?: number | ArrayLike<number>;
}

/** By the names that estimates use: `logZ`, `mean`, `secondMoment`, and `covariance` by rows. */
export type Truths = Readonly<Record<string, Truth>>;

/** One model with one data set. */
export interface Target extends Space, Partial<Capabilities> {
  /** The data of which Z is the probability. Only targets with equal observations can be compared as models. */
  readonly observations?: Float64Array;
  /** Called at most once, and never at planning, so it may be slow. */
  readonly truth?: () => Truths;
}

/** Evaluations so far. The harness counts the standard capabilities; a family's own capability adds to it itself. */
export interface Meter {
  densities: number;
  gradients: number;
  hessians: number;
}

/** How a target gets its data. Going through here lets the harness fingerprint them and redraw them. */
export interface TargetContext {
  /** Reads a file from the data search path. */
  table(file: string): Table;
  /**
   * The stream for simulated data. Targets that give equal `settings` see equal data. Unless `redraw` is set it ignores
   * the experiment's seed: a fixed data set is part of the problem, not of the Monte Carlo.
   */
  dataStream(settings: unknown, redraw: boolean): Random;
  /**
   * Keeps slow results on disk, such as a trained model or an enumerated truth. They must follow from `settings` and from
   * the files read so far, so name the work there, and include whatever seeds it. Read the files first.
   */
  cached(settings: unknown, compute: () => Float64Array): Float64Array;
  readonly meter: Meter;
}

export interface TargetDefinition<Schema extends z.ZodType = z.ZodType> extends Definition<Schema> {
  /** Settings that the conformance suite tries. Where it can, the first has at most two dimensions. */
  readonly examples: readonly z.input<Schema>[];
  build(options: z.output<Schema>, context: TargetContext): Target;
}

export function defineTarget<Schema extends z.ZodType>(definition: TargetDefinition<Schema>): TargetDefinition<Schema> {
  return definition;
}

export function exactly(values: Readonly<Record<string, Truth["value"] | undefined>>): Truths {
  const known = Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [{ name, value }]));
  return Object.fromEntries(known.map(({ name, value }) => [name, { value, kind: "exact" }]));
}

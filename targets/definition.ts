import { z } from "zod";
import { OptionError } from "../errors/option-error.ts";

/** What every target, sampler and estimator says of itself. Validation, `list` and the JSON Schema derive from it. */
export interface Definition<Schema extends z.ZodType = z.ZodType> {
  readonly id: string;
  /** One line. */
  readonly summary: string;
  readonly citation?: string;
  /** A strict object, each of whose fields is described. */
  readonly options: Schema;
  /** Present when this is another definition with other defaults. */
  readonly preset?: Preset;
}

interface Preset {
  readonly of: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** The id of the sampler that an estimator then runs on, whichever the experiment's is. */
  readonly sampler?: string;
}

export function isDefinition(value: unknown): value is Definition {
  const { id, run, build } = (value ?? {}) as Record<string, unknown>;
  return typeof id === "string" && (typeof run === "function" || typeof build === "function");
}

/** A named special case. It shares the implementation, and so the random streams, of its base. */
export function definePreset<Base extends Definition>(
  base: Base,
  {
    options,
    sampler = base.preset?.sampler,
    ...naming
  }: Pick<Definition, "id" | "summary" | "citation"> & { options: z.input<Base["options"]> & object; sampler?: string },
): Base {
  return {
    ...base,
    ...naming,
    preset: { of: base.preset?.of ?? base.id, options: { ...base.preset?.options, ...options }, sampler },
  };
}

/** The most draws, rows or steps that an option may ask for. */
const LARGEST_COUNT = 1e9;

export const count = z.int().positive().max(LARGEST_COUNT);
export const countFromZero = z.int().nonnegative().max(LARGEST_COUNT);
/** A covariance matrix of this size fills 200 MB. */
export const dimensionOption = z.int().positive().max(5000);
export const positive = z.number().positive();

export const rangeOption = z
  .tuple([z.number(), z.number()])
  .refine(([low, high]) => low < high, "Expected [low, high], with the low end below the high one.");

/** A prior on a variance, with these defaults. */
export function inverseGammaOption(
  shape: number,
  scale: number,
): z.ZodPrefault<z.ZodObject<Record<"shape" | "scale", z.ZodDefault<z.ZodNumber>>, z.core.$strict>> {
  return z
    .strictObject({
      shape: positive.default(shape).describe("Of the inverse gamma"),
      scale: positive.default(scale).describe("Of the inverse gamma: the rate of the gamma prior on the reciprocal"),
    })
    .prefault({});
}

/** One number for all coordinates, or a list with one for each. */
export function perCoordinate(entry: z.ZodNumber): z.ZodUnion<[z.ZodNumber, z.ZodArray<z.ZodNumber>]> {
  return z.union([entry, z.array(entry).min(1)]);
}

export function spread(value: number | readonly number[], length: number, ...path: string[]): Float64Array {
  if (typeof value === "number") return new Float64Array(length).fill(value);
  if (value.length === length) return Float64Array.from(value);
  throw new OptionError(path, `Expected one number or a list of ${length}, but this list has ${value.length}.`);
}

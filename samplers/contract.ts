import type { z } from "zod";
import type { Random } from "../numerics/random/random.ts";
import type { Capability } from "../targets/contract.ts";
import { count, type Definition } from "../targets/definition.ts";
import type { Draws } from "./draws.ts";
import type { View } from "./stage.ts";

export const drawsOption = count.default(10_000).describe("The draws kept, at each temperature and over all chains");

/** Every sampler has a `draws` option. */
export type SamplerSchema = z.ZodType<{ draws: number }>;

export interface SamplerDefinition<
  Schema extends SamplerSchema = SamplerSchema,
  Needed extends Capability = Capability,
  Preferred extends Capability = Capability,
> extends Definition<Schema> {
  /** A tempered run is also given the prior and the likelihood. */
  needs(tempered: boolean, options: z.output<Schema>): readonly Needed[];
  readonly prefers?: readonly Preferred[];
  /** Its temperatures interact, so it is given a whole ladder at once. Others get them one by one. */
  readonly population?: boolean;
  /** Its draws are independent, so a long run may be made in blocks. */
  readonly independent?: boolean;
  /** The options that spend about this many evaluations at each temperature that is asked for. */
  budget(evaluations: number, options: z.output<Schema>, tempered: boolean): Partial<z.input<Schema>>;
  /** One sample for each temperature. The posterior is temperature 1. */
  run(
    context: {
      target: View<Needed, Preferred | "logPrior" | "logLikelihood">;
      temperatures: readonly number[];
      rng: Random;
    },
    options: z.output<Schema>,
  ): Draws[];
}

export function defineSampler<
  Schema extends SamplerSchema,
  const Needed extends Capability,
  const Preferred extends Capability = never,
>(definition: SamplerDefinition<Schema, Needed, Preferred>): SamplerDefinition<Schema> {
  return definition as SamplerDefinition<Schema>;
}

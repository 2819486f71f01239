import { existsSync } from "node:fs";
import type { z } from "zod";
import { bundledFile } from "../runner/experiment/bundled.ts";
import type { experimentSchema } from "../runner/experiment/schema.ts";
import { type Source, sourceFromFile, sourceFromObject } from "../runner/experiment/source.ts";

/** The content of an experiment file. In a program, `use` may also be what `defineEstimator` or `defineTarget` returns. */
export type Experiment = z.input<typeof experimentSchema>;

/** A string is the path of a YAML file or, failing that, the id of a bundled experiment. */
export function sourceOf(experiment: string | Experiment): Source {
  if (typeof experiment !== "string") return sourceFromObject(experiment);
  const bundled = existsSync(experiment) ? undefined : bundledFile(experiment);
  return sourceFromFile(bundled ?? experiment);
}

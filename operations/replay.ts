import { InputError } from "../errors/input-error.ts";
import { suggestion } from "../errors/suggestion.ts";
import type { Estimate } from "../estimators/estimate.ts";
import { localRunner } from "../runner/execution/local.ts";
import { type Adjustments, planExperiment } from "../runner/planning/plan.ts";
import { flatten } from "../runner/repetition/flatten.ts";
import { openWorkspace } from "../runner/repetition/repetition.ts";
import { type Experiment, sourceOf } from "./experiment-input.ts";

export interface ReplayOptions extends Adjustments {
  /** As in `estimates.csv`: the repetition counts from 1. The cell, and `only`, are needed where there is a choice. */
  readonly repetition: number;
  readonly cell?: string;
}

/** Runs one repetition of one variant in the calling thread, with no limits. What the estimator throws is not caught. */
export async function replay(experiment: string | Experiment, options: ReplayOptions): Promise<Estimate> {
  if (!(Number.isInteger(options.repetition) && options.repetition >= 1))
    throw new InputError("Repetitions count from 1.");
  const plan = await planExperiment(sourceOf(experiment), options);
  const { cells, seed } = plan.manifest;
  const cell = oneOf(cells, ({ name }) => name, options.cell, "cell", "--cell");
  const { label } = oneOf(cell.variants, (variant) => variant.label, undefined, "estimator", "--only");
  const runner = localRunner(plan);
  try {
    const { problem, variants } = await runner.cell(cell.name);
    const repetition = options.repetition - 1;
    const { workspace } = await openWorkspace(problem, problem.instance(repetition), { seed, repetition });
    const estimate = await workspace.run(variants.filter((variant) => variant.label === label)[0]);
    // An estimate that a run would count as a failure throws here too.
    flatten(estimate);
    return estimate;
  } finally {
    await runner.close();
  }
}

function oneOf<Entry>(
  entries: readonly Entry[],
  nameOf: (entry: Entry) => string,
  given: string | undefined,
  noun: string,
  flag: string,
): Entry {
  const names = entries.map(nameOf);
  if (given === undefined && names.length === 1) return entries[0];
  if (given === undefined) throw new InputError(`Choose one ${noun} with ${flag}, such as "${names[0]}".`);
  if (names.includes(given)) return entries[names.indexOf(given)];
  throw new InputError(`There is no ${noun} "${given}". ${suggestion(given, names)}`);
}

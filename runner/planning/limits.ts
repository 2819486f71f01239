import { InputError } from "../../errors/input-error.ts";
import { OptionError } from "../../errors/option-error.ts";
import type { Experiment } from "../experiment/schema.ts";
import type { Estimator } from "./estimator.ts";
import { usesSampler } from "./needs.ts";

/** Each takes about 60 bytes a quantity in memory while the report is made. */
const MOST_TASKS = 100_000_000;

export function checkTaskCount({ estimators, repetitions }: Experiment, cells: number): void {
  const tasks = cells * repetitions * (Array.isArray(estimators) ? estimators.length : 1);
  if (tasks <= MOST_TASKS) return;
  throw new OptionError(
    ["repetitions"],
    `Cells × estimators × repetitions is ${tasks}, and the limit is ${MOST_TASKS}.`,
  );
}

/** Refuses a sample that could not fit, before anything is allocated. It is only a floor on what a repetition takes. */
export function checkMemory({ options, sampler, needs }: Estimator, dimension: number, { limits }: Experiment): void {
  const { draws: own } = options as { draws?: unknown };
  const draws = Math.max(
    typeof own === "number" ? own : 0,
    usesSampler(needs) || own === undefined ? sampler.options.draws : 0,
  );
  const isStreamed =
    needs.includes("drawBlocks") &&
    sampler.definition.independent &&
    !usesSampler(needs.filter((need) => need !== "drawBlocks"));
  const megabytes = Math.ceil((draws * ((isStreamed ? 0 : dimension) + 2) * Float64Array.BYTES_PER_ELEMENT) / 2 ** 20);
  if (megabytes <= limits.megabytes) return;
  throw new InputError(
    `${draws} draws of dimension ${dimension} take ${megabytes} MB, and the limit of a repetition is ${limits.megabytes} MB. Raise limits.megabytes, or draw fewer.`,
  );
}

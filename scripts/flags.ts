import { type Command, InvalidArgumentError } from "commander";
import type { Adjustments } from "../runner/planning/plan.ts";
import { tuneEngine } from "./engine.ts";

export interface ExperimentFlags extends Omit<Adjustments, "set"> {
  readonly set?: readonly string[];
  readonly workers?: number;
}

export function wholeNumber(text: string): number {
  if (text.trim() !== "" && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError("Expected a whole number.");
}

export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** The flags of every command that reads an experiment. */
export function withExperimentFlags(command: Command): Command {
  return command
    .option("--profile <name>", "apply a profile of the file, such as quick or paper")
    .option("--repetitions <count>", "the number of repetitions", wholeNumber)
    .option("--seed <number>", "the seed", wholeNumber)
    .option(
      "--only <label>",
      "keep only the variant with this label, or else those with this id; may be repeated",
      repeated,
    )
    .option("--set <path=value>", "override a setting, as in sampler.draws=500; may be repeated", repeated)
    .option("--data-dir <folder>", "look for data files here too (default: EVIDENCE_BENCH_DATA)");
}

export function withWorkersFlag(command: Command): Command {
  return command
    .hook("preAction", tuneEngine)
    .option("--workers <count>", "the number of threads (default: one a core)", wholeNumber);
}

/** Flags as the operations take them. */
export async function optionsFrom<Flags extends ExperimentFlags>(
  flags: Flags,
): Promise<Omit<Flags, "set"> & Adjustments> {
  const { parseAssignment } = await import("../runner/experiment/setting-path.ts");
  return { ...flags, set: Object.fromEntries((flags.set ?? []).map(parseAssignment)) };
}

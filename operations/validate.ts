import { extname, resolve } from "node:path";
import { hasFailed } from "../runner/conformance/finding.ts";
import { type Inspection, inspectTarget, inspectUserCode } from "../runner/conformance/user-code.ts";
import { MODULE_EXTENSIONS, UserModule } from "../runner/modules/user-module.ts";
import { type Adjustments, planExperiment } from "../runner/planning/plan.ts";
import { planProblem } from "../runner/planning/problem.ts";
import { type Experiment, sourceOf } from "./experiment-input.ts";

export type ValidateOptions = Adjustments;

export interface ValidateResult {
  readonly title: string;
  readonly cells: readonly string[];
  /** The labels of the variants. */
  readonly estimators: readonly string[];
  readonly repetitions: number;
  /** One for each module and command. */
  readonly inspections: readonly Inspection[];
  /** No check failed. Advice does not count. */
  readonly passed: boolean;
}

/**
 * Checks an experiment and reads its data, and runs the conformance suite on its modules and commands. A path may also
 * be that of a module alone. Throws an `InputError` at the first mistake; a failed check is a result.
 */
export async function validate(
  experiment: string | Experiment,
  options: ValidateOptions = {},
): Promise<ValidateResult> {
  if (typeof experiment === "string" && MODULE_EXTENSIONS.includes(extname(experiment))) {
    return validateModule(experiment, options);
  }
  const plan = await planExperiment(sourceOf(experiment), options);
  const { title, cells, repetitions } = plan.manifest;
  const estimators = [...new Set(cells.flatMap((cell) => cell.variants.map(({ label }) => label)))];
  return {
    title,
    cells: cells.map(({ name }) => name),
    estimators,
    repetitions,
    ...judged(await inspectUserCode(plan)),
  };
}

/** An estimator is tried on a normal target, which offers every capability. */
async function validateModule(path: string, options: ValidateOptions): Promise<ValidateResult> {
  const entry = { module: resolve(path) };
  const { exported } = await new UserModule(path).load({});
  if ("run" in exported || "needs" in exported) {
    return validate({ title: path, target: "gaussian", estimators: [entry] }, options);
  }
  const { seed = 1, dataDir } = options;
  const problem = await planProblem(entry, seed, { experimentFolder: process.cwd(), dataFolder: dataDir });
  return { title: path, cells: [], estimators: [], repetitions: 0, ...judged([inspectTarget(problem, seed)]) };
}

function judged(inspections: readonly Inspection[]): Pick<ValidateResult, "inspections" | "passed"> {
  return { inspections, passed: !inspections.some(({ findings }) => findings.some(hasFailed)) };
}

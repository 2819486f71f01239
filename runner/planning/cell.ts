import { atOption, atOptionAsync, OptionError } from "../../errors/option-error.ts";
import type { DataSearch } from "../../inputs/data-path.ts";
import { canonical, digest } from "../../numerics/random/digest.ts";
import type { Axis } from "../../results/store/manifest.ts";
import { Programs } from "../commands/programs.ts";
import { describeValue, parseSetting } from "../experiment/parse.ts";
import { budgetSchema, type Experiment, variantKeys } from "../experiment/schema.ts";
import { type Combination, isSelected, referredTo, substitute } from "../experiment/sweep.ts";
import { buildId } from "../installation.ts";
import { type Estimator, planEstimator, planSampler, type Surroundings } from "./estimator.ts";
import { defaultLabel } from "./label.ts";
import { checkMemory } from "./limits.ts";
import { asEntry } from "./method.ts";
import { type Problem, planProblem } from "./problem.ts";

const HARNESS_KEYS = ["use", ...Object.keys(variantKeys.shape)];

export interface PlannedVariant extends Estimator {
  readonly label: string;
  /** The fingerprint under which its results are stored. */
  readonly series: string;
}

export interface Cell extends Combination {
  readonly problem: Problem;
  readonly budget?: number;
  readonly variants: readonly PlannedVariant[];
}

/** Plans the cells of one experiment. Neighbouring cells with the same target share it, its truth and its stages. */
export class CellPlanner {
  readonly #experiment: Experiment;
  readonly #search: DataSearch;
  /** The values that `when` may name. A profile may have dropped some from the sweep itself. */
  readonly #axes: readonly Axis[];
  readonly #programs = new Programs();
  #last: { written: string; problem: Problem } | undefined;

  constructor(experiment: Experiment, search: DataSearch, axes: readonly Axis[] = []) {
    this.#axes = axes;
    this.#experiment = experiment;
    this.#search = search;
  }

  async plan(combination: Combination): Promise<Cell> {
    const filled = (key: "target" | "sampler" | "budget"): unknown =>
      substitute(this.#experiment[key], combination.values, [key]);
    const [targetEntry, sampler, budgetEntry] = [filled("target"), filled("sampler"), filled("budget")];
    const problem = await atOptionAsync(["target"], () => this.#problem(targetEntry));
    const { target } = problem.instance(0);
    const budget = atOption(["budget"], () => parseSetting(budgetSchema, budgetEntry));
    atOption(["sampler"], () => planSampler(sampler, target, [], budget));
    const workplace = { folder: this.#search.experimentFolder, programs: this.#programs };
    const around = { target, targetId: problem.definition.id, sampler, budget, workplace };

    const entries = referredTo(this.#experiment.estimators, combination.values, ["estimators"]);
    if (!Array.isArray(entries) || entries.length === 0) {
      throw new OptionError(["estimators"], `Expected a list of estimators, but found ${describeValue(entries)}.`);
    }
    const variants: PlannedVariant[] = [];
    for (const [index, entry] of entries.entries()) {
      const variant = await atOptionAsync(["estimators", index], () =>
        planVariant(entry, combination, this.#axes, around),
      );
      if (!variant) continue;
      if (variants.some(({ label }) => label === variant.label)) {
        throw new OptionError(
          ["estimators", index],
          `The label "${variant.label}" is taken. Give this variant its own.`,
        );
      }
      atOption(["estimators", index], () => checkMemory(variant, target.dimension, this.#experiment));
      variants.push({ ...variant, series: fingerprint(this.#experiment.seed, problem, variant) });
    }
    return { ...combination, problem, budget, variants };
  }

  /** Ends the processes that its cells' commands have started. Planning alone starts none. */
  close(): Promise<void> {
    return this.#programs.close();
  }

  async #problem(entry: unknown): Promise<Problem> {
    const written = typeof asEntry(entry).use === "object" ? undefined : canonical(entry);
    if (written !== undefined && this.#last?.written === written) return this.#last.problem;
    const problem = await planProblem(entry, this.#experiment.seed, this.#search, this.#programs);
    this.#last = written === undefined ? undefined : { written, problem };
    return problem;
  }
}

async function planVariant(
  entry: unknown,
  cell: Combination,
  axes: readonly Axis[],
  around: Surroundings,
): Promise<Omit<PlannedVariant, "series"> | undefined> {
  const written = asEntry(referredTo(entry, cell.values, []));
  if (!isSelected(parseSetting(variantKeys, { when: written.when }).when, cell, axes)) return undefined;
  const filled = asEntry(substitute(entry, cell.values, []));
  const { label } = parseSetting(variantKeys, filled);
  const estimator = await planEstimator(filled, HARNESS_KEYS, around);
  return { ...estimator, label: label ?? defaultLabel(estimator.definition.id, written) };
}

function fingerprint(seed: number, problem: Problem, estimator: Estimator): string {
  const keysOf = ({ key, sampler }: Estimator): string[] => [key, sampler.key];
  const reference = problem.reference && [problem.reference.repetitions, problem.reference.estimators.map(keysOf)];
  const files = [...problem.files, ...estimator.files].map(({ sha256 }) => sha256);
  return digest(
    canonical([buildId(), seed, problem.key, problem.declaredTruth, reference, keysOf(estimator), files]),
  ).slice(0, 32);
}

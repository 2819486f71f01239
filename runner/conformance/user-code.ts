import { Random } from "../../numerics/random/random.ts";
import { type Combination, expandSweep } from "../experiment/sweep.ts";
import { type Cell, CellPlanner, type PlannedVariant } from "../planning/cell.ts";
import type { Plan } from "../planning/plan.ts";
import type { Problem } from "../planning/problem.ts";
import { checkEstimator, type Fresh } from "./estimator.ts";
import type { Finding } from "./finding.ts";
import { checkTarget } from "./target.ts";

/** What the conformance suite found in one module or command. */
export interface Inspection {
  /** Such as "target coin" or "estimator mine[draws=100]". */
  readonly subject: string;
  readonly findings: readonly Finding[];
}

/** Checks each of a plan's own targets at all its settings, and each of its own estimators in its first cell. */
export async function inspectUserCode({ experiment, search, manifest }: Plan): Promise<Inspection[]> {
  const inCell = async <Result>(combination: Combination, use: (cell: Cell) => Promise<Result>): Promise<Result> => {
    const planner = new CellPlanner(experiment, search);
    try {
      return await use(await planner.plan(combination));
    } finally {
      await planner.close();
    }
  };
  const planner = new CellPlanner(experiment, search);
  const kept = new Set(manifest.cells.flatMap((cell) => cell.variants.map(({ label }) => label)));
  const seen = new Set<string>();
  const isNew = (name: string, { files }: Problem | PlannedVariant): boolean =>
    seen.size < seen.add([name, ...files.map(({ sha256 }) => sha256)].join()).size;

  const inspections: Inspection[] = [];
  const { combinations } = expandSweep(experiment.sweep);
  for (const combination of combinations) {
    const { problem, variants } = await planner.plan(combination);
    const place = combinations.length > 1 ? ` in ${combination.name}` : "";
    if (problem.isUserCode && isNew(problem.key, problem))
      inspections.push(inspectTarget(problem, experiment.seed, place));
    for (const [index, variant] of variants.entries()) {
      if (!variant.isUserCode || !kept.has(variant.label) || !isNew(variant.label, variant)) continue;
      const fresh: Fresh = (use) => inCell(combination, (cell) => use(cell.variants[index]));
      const findings = await checkEstimator(fresh, problem, experiment.seed);
      inspections.push({ subject: `estimator ${variant.label}${place}`, findings });
    }
  }
  return inspections;
}

export function inspectTarget(problem: Problem, seed: number, place = ""): Inspection {
  const { target } = problem.instance(0);
  const truths = { ...target.truth?.(), ...problem.declaredTruth };
  const findings = checkTarget({ ...target, truth: () => truths }, new Random(`${seed} conformance`));
  return { subject: `target ${problem.definition.id}${place}`, findings };
}

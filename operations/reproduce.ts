import { join } from "node:path";
import { renderScoreboard } from "../reports/html/scoreboard.ts";
import { terminalScoreboard } from "../reports/terminal/scoreboard.ts";
import { writeScoreboard } from "../results/csv/scoreboard.ts";
import { RUN_FILES, replaceFile } from "../results/store/run-folder.ts";
import { checkWorkers } from "../runner/execution/runners.ts";
import { type BundledExperiment, bundledExperiments, experimentsNamed } from "../runner/experiment/bundled.ts";
import { sourceFromFile } from "../runner/experiment/source.ts";
import { type Adjustments, type Plan, planExperiment } from "../runner/planning/plan.ts";
import { labelsFor, type Named, variantsNamed } from "../runner/planning/selection.ts";
import type { Published } from "./report.ts";
import { type RunOptions, runPlan } from "./run.ts";
import type { RunResult } from "./run-result.ts";

/** As for `run`, but the profile is `quick` and the folder `runs/reproduce` unless they are given. */
export interface ReproduceOptions extends Omit<RunOptions, "queue"> {
  /** Called with each experiment's id as it starts. */
  readonly onStart?: (id: string) => void;
}

export interface ReproduceResult {
  /** The path of `index.html`, unless no paper was run. */
  readonly index?: string;
  /** By the id of the experiment. */
  readonly runs: Readonly<Record<string, RunResult>>;
  /** The verdicts by paper, after the tables of any other experiment, as the command line prints them. */
  readonly text: string;
}

type Planned = BundledExperiment & { readonly plan: Plan };

/** Reruns bundled experiments, by folder or by id, and judges the papers' printed figures. No key means all papers. */
export async function reproduce(
  keys: readonly string[] = [],
  options: ReproduceOptions = {},
): Promise<ReproduceResult> {
  checkWorkers(options.workers);
  const { out = join("runs", "reproduce"), profile = "quick" } = options;
  const planned = await planWanted(selected(keys), { ...options, profile });

  const published: Record<string, Published> = {};
  for (const { id, plan } of planned) {
    options.onStart?.(id);
    published[id] = await runPlan(plan, join(out, id), options);
  }
  const runs = Object.fromEntries(planned.map(({ id }) => [id, published[id].result]));
  const others = planned
    .filter((each) => !isOfPaper(each))
    .map(({ id }) => `${runs[id].text}\n\nReport: ${runs[id].report}`);
  if (others.length === planned.length) return { runs, text: others.join("\n\n") };

  const entries = planned.filter(isOfPaper).map(({ id, folder, plan }) => {
    const { name, title, citation } = plan.manifest;
    return {
      paper: folder,
      experiment: name,
      title,
      citation,
      link: `${id}/${RUN_FILES.report}`,
      judgement: published[id].judgement,
    };
  });
  const rows = entries.flatMap(({ paper, experiment, judgement }) =>
    judgement.figures.map((figure) => ({ ...figure, paper, experiment })),
  );
  const index = join(out, "index.html");
  writeScoreboard(rows, join(out, "scoreboard.csv"));
  replaceFile(index, await renderScoreboard(entries));
  return { index, runs, text: [...others, terminalScoreboard(entries)].join("\n\n") };
}

/** A paper's folder is named for its first author and year. */
function isOfPaper({ folder }: BundledExperiment): boolean {
  return /-\d{4}$/.test(folder);
}

function selected(keys: readonly string[]): BundledExperiment[] {
  const ids = keys.flatMap(experimentsNamed).map(({ id }) => id);
  return bundledExperiments().filter((each) => (keys.length === 0 ? isOfPaper(each) : ids.includes(each.id)));
}

/** `only` passes over the experiments that have none of its names, but each name must be in some experiment. */
async function planWanted(experiments: readonly BundledExperiment[], adjustments: Adjustments): Promise<Planned[]> {
  const { only: names = [] } = adjustments;
  const planned: Planned[] = [];
  const seen: Named[] = [];
  for (const experiment of experiments) {
    const source = sourceFromFile(experiment.file);
    const whole = await planExperiment(source, { ...adjustments, only: undefined });
    const variants = whole.manifest.cells.flatMap((cell) => cell.variants);
    for (const { id, label } of variants) seen.push({ id, label });
    const only = names.filter((name) => variantsNamed(name, variants).length > 0);
    if (names.length === 0) planned.push({ ...experiment, plan: whole });
    if (only.length > 0) planned.push({ ...experiment, plan: await planExperiment(source, { ...adjustments, only }) });
  }
  for (const name of names) labelsFor(name, seen);
  return planned;
}

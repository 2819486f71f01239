import { statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../../errors/input-error.ts";
import { atOption, OptionError } from "../../errors/option-error.ts";
import type { DataSearch } from "../../inputs/data-path.ts";
import { canonical } from "../../numerics/random/digest.ts";
import { analysisSchema } from "../../results/analysis.ts";
import { checkReferences } from "../../results/judgement/references.ts";
import type { Axis, Manifest } from "../../results/store/manifest.ts";
import { located } from "../experiment/located.ts";
import { parseSetting } from "../experiment/parse.ts";
import { type Experiment, experimentSchema } from "../experiment/schema.ts";
import { checkSize } from "../experiment/size.ts";
import type { Source } from "../experiment/source.ts";
import { axesUsedIn, expandSweep } from "../experiment/sweep.ts";
import { type Cell, CellPlanner } from "./cell.ts";
import { describeCell, describeRun, type Outline } from "./describe.ts";
import { checkTaskCount } from "./limits.ts";
import { profileNames, withProfile, withSettings } from "./overrides.ts";
import { labelFor, labelsFor } from "./selection.ts";

/** Ways to vary an experiment without editing it. */
export interface Adjustments {
  /** `quick`, `paper`, or another profile of the file. */
  readonly profile?: string;
  /** New values by dotted path, such as `{ "sampler.draws": 500 }`. They apply after the profile; null removes a key. */
  readonly set?: Readonly<Record<string, unknown>>;
  readonly repetitions?: number;
  readonly seed?: number;
  /** Keep only the variants with these labels. A name that is no label keeps every variant with that id. */
  readonly only?: readonly string[];
  /** Where to look for data files that are not beside the experiment. */
  readonly dataDir?: string;
}

/** A checked experiment. It holds no target, so that a large sweep stays small: executors plan each cell again. */
export interface Plan {
  readonly experiment: Experiment;
  readonly search: DataSearch;
  readonly manifest: Manifest;
  /** Run the stages of a cell again in every repetition, so that the repetitions share no random number. */
  readonly independent?: boolean;
}

export async function planExperiment(written: Source, adjustments: Adjustments = {}): Promise<Plan> {
  const { profile, set, repetitions, seed, only, dataDir } = adjustments;
  if (dataDir !== undefined && !statSync(dataDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`The data folder ${dataDir} does not exist.`);
  }
  await located(written, () => checkSize(written.content));
  const search = { experimentFolder: written.folder, dataFolder: dataDir && resolve(dataDir) };
  const source = withSettings(withSettings(withProfile(written, profile), set ?? {}), { repetitions, seed });
  const known = await knownAxes([source, ...profileNames(written).map((name) => withProfile(written, name)), written]);
  const { experiment, axes, cells } = await outline(source, search, known);
  const paperSource = withProfile(written, "paper");
  const isJudged = Object.keys(analysisSchema.shape).some((key) => source.content[key] !== undefined);
  const paper =
    isJudged && settingsOf(paperSource) !== settingsOf(source) ? await outline(paperSource, search, known) : undefined;

  const variants = cells.flatMap((cell) => cell.variants);
  const versus = await located(source, () => {
    const { versus: name } = experiment;
    return name === undefined ? undefined : atOption(["versus"], () => labelFor(name, variants));
  });
  const kept = only?.length ? only.flatMap((name) => labelsFor(name, variants)) : variants.map(({ label }) => label);
  const manifest = describeRun({ source, experiment, profile, axes, cells, paperCells: paper?.cells, kept, versus });
  const labels = [...cells, ...(paper?.cells ?? [])].flatMap((cell) => cell.variants.map(({ label }) => label));
  await located(source, () => {
    const [mistake] = checkReferences(manifest.analysis, { axes: known, labels: [...new Set(labels)], versus });
    if (mistake) throw new OptionError(mistake.path, mistake.message);
  });
  return { experiment, search, manifest };
}

function settingsOf({ content: { sweep, target, sampler, budget, estimators } }: Source): string {
  return canonical([sweep, target, sampler, budget, estimators]);
}

/** Every value that an axis has under any profile: a file may name those that the profile in use leaves out. */
async function knownAxes(sources: readonly Source[]): Promise<Axis[]> {
  const values = new Map<string, Axis["values"]>();
  for (const source of sources) {
    const sweep = (): Experiment["sweep"] =>
      atOption(["sweep"], () => parseSetting(experimentSchema.shape.sweep, source.content.sweep));
    for (const axis of (await located(source, () => expandSweep(sweep()))).axes) {
      values.set(axis.name, [...new Set([...(values.get(axis.name) ?? []), ...axis.values])]);
    }
  }
  return Array.from(values, ([name, list]) => ({ name, values: list }));
}

function outline(source: Source, search: DataSearch, known: readonly Axis[]): Promise<Outline> {
  return located(source, async () => {
    const experiment = parseSetting(experimentSchema, source.content);
    const { axes, combinations } = expandSweep(experiment.sweep);
    checkTaskCount(experiment, combinations.length);
    const planner = new CellPlanner(experiment, search, known);
    const cells = [];
    for (const combination of combinations) {
      const cell: Cell = await planner.plan(combination).catch((error: unknown) => {
        if (!(error instanceof OptionError) || combination === combinations[0]) throw error;
        throw new OptionError(error.path, `${error.message} This is in the cell ${combination.name}.`);
      });
      cells.push(describeCell(cell));
    }
    const used = axesUsedIn([
      experiment.sweep,
      experiment.target,
      experiment.sampler,
      experiment.budget,
      experiment.estimators,
    ]);
    const idle = axes.find(({ name }) => !used.includes(name));
    if (idle)
      throw new OptionError(
        ["sweep", idle.name],
        `Nothing uses this axis. Write $${idle.name} where its value belongs.`,
      );
    if (cells.every((cell) => cell.variants.length === 0))
      throw new OptionError(["estimators"], "No estimator runs in any cell.");
    return { experiment, axes, cells };
  });
}

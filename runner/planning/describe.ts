import { availableParallelism, cpus } from "node:os";
import { stringify } from "yaml";
import { digest } from "../../numerics/random/digest.ts";
import { type Analysis, analysisSchema } from "../../results/analysis.ts";
import {
  type Axis,
  type CellEntry,
  type Manifest,
  RUN_FORMAT,
  type VariantEntry,
} from "../../results/store/manifest.ts";
import { isDefinition } from "../../targets/definition.ts";
import type { Experiment } from "../experiment/schema.ts";
import type { Source } from "../experiment/source.ts";
import { buildId, packageVersion } from "../installation.ts";
import type { Cell } from "./cell.ts";
import { describeMethod } from "./method.ts";
import { usesSampler } from "./needs.ts";
import type { UsedFile } from "./used-file.ts";

interface CellOutline extends Omit<CellEntry, "variants"> {
  readonly files: readonly UsedFile[];
  /** `settings` stands for all that an estimate depends on, the seed and the repetitions aside. */
  readonly variants: readonly (Omit<VariantEntry, "atPaperSettings"> & { readonly settings: string })[];
}

/** An experiment with its cells planned and then reduced to plain data. */
export interface Outline {
  readonly experiment: Experiment;
  readonly axes: readonly Axis[];
  readonly cells: readonly CellOutline[];
}

export function describeCell({ name, axes, problem, budget, variants }: Cell): CellOutline {
  const { dimension, observations } = problem.instance(0).target;
  const files = [problem, ...variants].flatMap((each) => each.files);
  return {
    name,
    axes,
    target: { ...describeMethod(problem), dimension, key: problem.key, files: problem.files },
    dataKey: observations && digest(`${problem.redrawn} ${observations.join()}`).slice(0, 16),
    missingData: problem.missingData,
    budget,
    files,
    variants: variants.map((variant) => ({
      label: variant.label,
      series: variant.series,
      ...describeMethod(variant),
      sampler: usesSampler(variant.needs) ? describeMethod(variant.sampler) : undefined,
      yardstick: variant.needs.includes("truth"),
      deterministic: variant.definition.deterministic === true && !problem.redrawn && !usesSampler(variant.needs),
      settings: [
        problem.key,
        ...[...problem.files, ...variant.files].map(({ sha256 }) => sha256),
        variant.key,
        variant.sampler.key,
      ].join(),
    })),
  };
}

interface Run extends Outline {
  readonly source: Source;
  readonly profile: string | undefined;
  /** The cells of the `paper` profile, if they differ from these. */
  readonly paperCells: Outline["cells"] | undefined;
  readonly kept: readonly string[];
  readonly versus: string | undefined;
}

export function describeRun({ source, experiment, profile, axes, cells, paperCells, kept, versus }: Run): Manifest {
  const { title = source.name, description, citation, notes, seed, repetitions } = experiment;
  const labels = new Set(kept);
  const ofPaper = new Set(
    paperCells?.flatMap((cell) => cell.variants.map(({ settings }) => `${cell.name} ${settings}`)),
  );
  const entries = cells.map(({ files: _, variants, ...cell }) => ({
    ...cell,
    variants: variants
      .filter(({ label }) => labels.has(label))
      .map(({ settings, ...variant }) => ({
        ...variant,
        atPaperSettings: !paperCells || ofPaper.has(`${cell.name} ${settings}`),
      })),
  }));
  const { profiles: _, ...applied } = source.content;
  return {
    format: RUN_FORMAT,
    name: source.name,
    title,
    description,
    citation,
    notes,
    seed,
    repetitions,
    profile,
    limits: experiment.limits,
    versus: versus !== undefined && labels.has(versus) ? versus : undefined,
    axes,
    cells: entries.filter((cell) => cell.variants.length > 0),
    analysis: Object.fromEntries(Object.entries(experiment).filter(([key]) => key in analysisSchema.shape)) as Analysis,
    experiment: stringify({ ...applied, seed, repetitions }, (_, value) => (isDefinition(value) ? value.id : value)),
    files: [...new Map(cells.flatMap((cell) => cell.files).map((file) => [file.name, file])).values()],
    versions: { package: packageVersion(), build: buildId(), node: process.version },
    machine: {
      platform: `${process.platform} ${process.arch}`,
      processor: cpus()[0]?.model ?? "unknown",
      cores: availableParallelism(),
    },
    started: new Date().toISOString(),
  };
}

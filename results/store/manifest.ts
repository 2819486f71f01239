import type { Analysis } from "../analysis.ts";

/** The version of the run folder: the manifest and the journal. Raise it only together with a migration. */
export const RUN_FORMAT = 1;

export type AxisValue = string | number | boolean;

export interface Axis {
  readonly name: string;
  readonly values: readonly AxisValue[];
}

/** How far the truth of a quantity can be trusted. A reference value has a standard error of its own. */
export type TruthKind = "exact" | "quadrature" | "reference";

/** A registered target, sampler or estimator with every option spelt out. */
export interface Method {
  readonly id: string;
  readonly summary: string;
  readonly citation?: string;
  readonly options: Readonly<Record<string, unknown>>;
}

/** One estimator with its settings, in one cell. */
export interface VariantEntry extends Method {
  /** The same in every cell, and unique within one. */
  readonly label: string;
  /** The fingerprint of all that the results depend on. The journal files them under it. */
  readonly series: string;
  /** Absent when the estimator uses no draws from a sampler. */
  readonly sampler?: Method;
  /** It is shown the truth, so it is a yardstick and not a method that anyone could use. */
  readonly yardstick: boolean;
  /** Every repetition gives the same numbers, so one is enough and its Monte Carlo error is zero. */
  readonly deterministic: boolean;
  /** False when a profile or an override changed a setting of the `paper` profile other than the repetitions. */
  readonly atPaperSettings: boolean;
}

/** One combination of the swept values. */
export interface CellEntry {
  /** As `draws=1000;dimension=2`, or `default` without a sweep. */
  readonly name: string;
  readonly axes: Readonly<Record<string, AxisValue>>;
  readonly target: Method & {
    readonly dimension: number;
    /** A hash of the id and of the options that are not at their default. */
    readonly key: string;
    readonly files: Manifest["files"];
  };
  /** Equal for cells whose targets see the same data in every repetition. Absent for a target with no data. */
  readonly dataKey?: string;
  /** The external data file that was not found, when the cell ran on a stand-in. */
  readonly missingData?: string;
  /** The evaluations that each variant may spend in a repetition. */
  readonly budget?: number;
  /** A variant may be absent from some cells. */
  readonly variants: readonly VariantEntry[];
}

/** What one repetition of one variant may take. */
export interface Limits {
  readonly seconds: number;
  readonly megabytes: number;
}

/** One of `count` parts of a run. The index counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** All that is needed to read a journal, draw its report and run it again. */
export interface Manifest {
  readonly format: number;
  /** The experiment file's name, without its extension. */
  readonly name: string;
  readonly title: string;
  readonly description?: string;
  readonly citation?: string;
  readonly notes: readonly string[];
  readonly seed: number;
  readonly repetitions: number;
  readonly profile?: string;
  readonly limits: Limits;
  readonly shard?: Shard;
  /** The label that VRFs are measured against. */
  readonly versus?: string;
  readonly axes: readonly Axis[];
  readonly cells: readonly CellEntry[];
  readonly analysis: Analysis;
  /** The experiment as YAML, with its profile and overrides applied. Running this text gives the same numbers. */
  readonly experiment: string;
  /** The data files and modules that were read, as the experiment names them. */
  readonly files: readonly { readonly name: string; readonly sha256: string }[];
  readonly versions: { readonly package: string; readonly build: string; readonly node: string };
  readonly machine: { readonly platform: string; readonly processor: string; readonly cores: number };
  /** ISO 8601. */
  readonly started: string;
}

import { mean, sum, variance } from "../../numerics/statistics/moments.ts";
import type { CellEntry, VariantEntry } from "../store/manifest.ts";
import { isLogScale } from "../store/quantity-name.ts";
import type { QuantityColumns, Series } from "../store/series.ts";
import type { StoredRun } from "../store/stored-run.ts";
import { varies } from "./measure.ts";
import { present } from "./sample.ts";
import { signAt, storedSeries } from "./variants.ts";

const HIGHEST_R_HAT = 1.05;
const LOWEST_EFFECTIVE_SIZE = 100;
const MOST_IN_OTHER_MODES = 0.01;
const NOTICEABLE_SHARE = 0.1;
const LONGEST_LIST = 4;
const MOST_FAILURE_LINES = 6;

interface Results {
  readonly cell: CellEntry;
  readonly entry: VariantEntry;
  readonly series: Series;
}

/** One line for each kind of trouble, however many cells have it. Failures have one for each estimator, if those are few. */
export function warningsOf(run: StoredRun): string[] {
  const { cells, repetitions } = run.manifest;
  const all = cells.flatMap((cell) =>
    cell.variants.map((entry) => ({ cell, entry, series: storedSeries(run, entry) })),
  );
  const where = (affected: readonly Results[]): string => {
    const names = [...new Set(affected.map(({ cell }) => cell.name))];
    const places = names.length > LONGEST_LIST ? `${names.length} cells` : list(names);
    return `${list(affected.map(({ entry }) => entry.label))}${cells.length > 1 ? `; in ${places}` : ""}`;
  };
  const warn = (
    among: readonly Results[],
    count: (results: Results) => number,
    sentence: (share: string, where: string) => string,
    outOf = ({ series }: Results): number => sum(series.done),
  ): string[] => {
    const affected = among.filter((results) => count(results) > 0);
    const share = `${sum(affected.map(count))} of ${sum(affected.map(outOf))} repetitions`;
    return affected.length === 0 ? [] : [sentence(share, where(affected))];
  };
  const planned = ({ entry }: Results): number => (entry.deterministic ? 1 : repetitions);
  const noisyTruths = all.filter(({ series }) => [...series.quantities.values()].some(hasNoisyTruth));

  return [
    ...[...new Set(cells.flatMap(({ missingData }) => missingData ?? []))].map(
      (file) => `The data file ${file} was not found, so the figures are those of stand-in data.`,
    ),
    ...warn(
      all,
      (results) => planned(results) - sum(results.series.done),
      (share, place) => `The run is incomplete: ${share} have not run (${place}).`,
      planned,
    ),
    ...failingGroups(all).flatMap((group) =>
      warn(
        group,
        ({ series }) => series.failures.size,
        (share, place) => `${share} failed and are in no measure (${place}). The first: ${firstFailure(group)}`,
      ),
    ),
    ...warn(
      all,
      ({ series }) => countNonPositive(series),
      (share, place) => `${share} gave a zero or negative estimate, which log-scale measures leave out (${place}).`,
    ),
    ...warn(
      all,
      ({ series }) => countDiagnostic(series, "sampler.rHat", (value) => value > HIGHEST_R_HAT),
      (share, place) => `Poor mixing: R-hat is above ${HIGHEST_R_HAT} in ${share} (${place}).`,
    ),
    ...warn(
      all,
      ({ series }) => countDiagnostic(series, "sampler.effectiveSize", (value) => value < LOWEST_EFFECTIVE_SIZE),
      (share, place) =>
        `Poor mixing: the effective sample size is under ${LOWEST_EFFECTIVE_SIZE} in ${share} (${place}).`,
    ),
    ...warn(
      all,
      ({ series }) => countDiagnostic(series, "otherModes", (value) => value > MOST_IN_OTHER_MODES),
      (share, place) => `The posterior has other modes, which the estimate may leave out, in ${share} (${place}).`,
    ),
    ...(noisyTruths.length > 0
      ? [`The reference truth's own noise is over a tenth of the variance, and inflates it (${where(noisyTruths)}).`]
      : []),
  ];
}

function failingGroups(all: readonly Results[]): Results[][] {
  const failing = all.filter(({ series }) => series.failures.size > 0);
  const labels = [...new Set(failing.map(({ entry }) => entry.label))];
  if (labels.length > MOST_FAILURE_LINES) return [failing];
  return labels.map((label) => failing.filter(({ entry }) => entry.label === label));
}

function list(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const more = distinct.length - LONGEST_LIST;
  return `${distinct.slice(0, LONGEST_LIST).join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}

function firstFailure(among: readonly Results[]): string {
  const failures = among.find(({ series }) => series.failures.size > 0)?.series.failures ?? [];
  const [, { kind, reason }] = [...failures].reduce((first, failure) => (failure[0] < first[0] ? failure : first));
  return `${kind}, ${reason}`;
}

function countNonPositive({ done, quantities }: Series): number {
  const logs = [...quantities].filter(([name]) => isLogScale(name)).map(([, columns]) => columns);
  return done.filter((_, repetition) => logs.some((columns) => signAt(columns, repetition) !== 1)).length;
}

function countDiagnostic({ diagnostics }: Series, name: string, isPoor: (value: number) => boolean): number {
  return diagnostics.get(name)?.filter(isPoor).length ?? 0;
}

function hasNoisyTruth({ estimate, truth, truthError }: QuantityColumns): boolean {
  if (!truth || !truthError || !varies(truth)) return false;
  const errors = estimate.map((value, repetition) => value - truth[repetition]).filter(Number.isFinite);
  return mean(present(truthError).map((error) => error * error)) > NOTICEABLE_SHARE * variance(errors);
}

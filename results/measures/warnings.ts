import { mean, sum, variance } from "../../numerics/statistics/moments.ts";
import { distinct, groupBy } from "../grouping.ts";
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

type Condition = (results: Results, repetition: number) => boolean;

const isPlanned: Condition = ({ entry }, repetition) => repetition === 0 || !entry.deterministic;
const hasRun: Condition = ({ series }, repetition) => series.done[repetition] === 1;

/** One line for each kind of trouble, however many cells have it. Failures have one for each estimator, if those are few. */
export function warningsOf(run: StoredRun): string[] {
  const { cells } = run.manifest;
  const all = cells.flatMap((cell) =>
    cell.variants.map((entry) => ({ cell, entry, series: storedSeries(run, entry) })),
  );
  const where = (affected: readonly Results[]): string => {
    const names = distinct(affected.map(({ cell }) => cell.name));
    const places = names.length > LONGEST_LIST ? `${names.length} cells` : list(names);
    return `${list(affected.map(({ entry }) => entry.label))}${cells.length > 1 ? `; in ${places}` : ""}`;
  };
  const warn = (
    among: readonly Results[],
    applies: Condition,
    count: (affected: readonly Results[], applies: Condition) => string,
    sentence: (share: string, where: string) => string,
  ): string[] => {
    const affected = among.filter((results) => results.series.done.some((_, at) => applies(results, at)));
    return affected.length === 0 ? [] : [sentence(`${count(affected, applies)} repetitions`, where(affected))];
  };
  const noisyTruths = all.filter(({ series }) => [...series.quantities.values()].some(hasNoisyTruth));

  return [
    ...distinct(cells.flatMap(({ missingData }) => missingData ?? [])).map(
      (file) => `The data file ${file} was not found, so the figures are those of stand-in data.`,
    ),
    ...warn(
      all,
      (results, repetition) => isPlanned(results, repetition) && !hasRun(results, repetition),
      byCell,
      (share, place) => `The run is incomplete: ${share} have not run (${place}).`,
    ),
    ...failingGroups(all).flatMap((group) =>
      warn(
        group,
        ({ series }, repetition) => series.failures.has(repetition),
        byVariant,
        (share, place) => `${share} failed and are in no measure (${place}). The first: ${firstFailure(group)}`,
      ),
    ),
    ...warn(
      all,
      nonPositiveIn(all),
      byVariant,
      (share, place) => `${share} gave a zero or negative estimate, which log-scale measures leave out (${place}).`,
    ),
    ...warn(
      all,
      diagnostic("sampler.rHat", (value) => value > HIGHEST_R_HAT),
      byChain,
      (share, place) => `Poor mixing: R-hat is above ${HIGHEST_R_HAT} in ${share} (${place}).`,
    ),
    ...warn(
      all,
      diagnostic("sampler.effectiveSize", (value) => value < LOWEST_EFFECTIVE_SIZE),
      byChain,
      (share, place) =>
        `Poor mixing: the effective sample size is under ${LOWEST_EFFECTIVE_SIZE} in ${share} (${place}).`,
    ),
    ...warn(
      all,
      diagnostic("otherModes", (value) => value > MOST_IN_OTHER_MODES),
      byChain,
      (share, place) => `The posterior has other modes, which the estimate may leave out, in ${share} (${place}).`,
    ),
    ...(noisyTruths.length > 0
      ? [`The reference truth's own noise is over a tenth of the variance, and inflates it (${where(noisyTruths)}).`]
      : []),
  ];
}

/** For what befalls each estimator apart, as `3 of 200`. */
function byVariant(affected: readonly Results[], applies: Condition): string {
  const alone = affected.map((results) => [results]);
  return `${tally(alone, applies)} of ${tally(alone, hasRun)}`;
}

/** A repetition of a cell counts once, however many of its estimators are affected. */
function byCell(affected: readonly Results[], applies: Condition): string {
  const cells = [...groupBy(affected, ({ cell }) => cell).values()];
  return `${tally(cells, applies)} of ${tally(cells, isPlanned)}`;
}

/** Once for each sampler of a cell, whose chains its estimators share. */
function byChain(affected: readonly Results[], applies: Condition): string {
  const chains = [...groupBy(affected, ({ cell, entry }) => JSON.stringify([cell.name, entry.sampler])).values()];
  return `${tally(chains, applies)} of ${tally(chains, hasRun)}`;
}

function tally(groups: readonly (readonly Results[])[], applies: Condition): number {
  return sum(
    groups.map((group) => group[0].series.done.filter((_, at) => group.some((each) => applies(each, at))).length),
  );
}

function failingGroups(all: readonly Results[]): Results[][] {
  const failing = all.filter(({ series }) => series.failures.size > 0);
  const byLabel = [...groupBy(failing, ({ entry }) => entry.label).values()];
  return byLabel.length > MOST_FAILURE_LINES ? [failing] : byLabel;
}

function list(names: readonly string[]): string {
  const unique = distinct(names);
  const more = unique.length - LONGEST_LIST;
  return `${unique.slice(0, LONGEST_LIST).join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}

function firstFailure(among: readonly Results[]): string {
  const failures = among.find(({ series }) => series.failures.size > 0)?.series.failures ?? [];
  const [, { kind, reason }] = [...failures].reduce((first, failure) => (failure[0] < first[0] ? failure : first));
  return `${kind}, ${reason}`;
}

function nonPositiveIn(all: readonly Results[]): Condition {
  const logsOf = ({ quantities }: Series): QuantityColumns[] =>
    [...quantities].filter(([name]) => isLogScale(name)).map(([, columns]) => columns);
  const logs = new Map(all.map(({ series }) => [series, logsOf(series)]));
  return ({ series }, repetition) => logs.get(series)?.some((columns) => signAt(columns, repetition) !== 1) ?? false;
}

function diagnostic(name: string, isPoor: (value: number) => boolean): Condition {
  return ({ series }, repetition) => isPoor(series.diagnostics.get(name)?.[repetition] ?? Number.NaN);
}

function hasNoisyTruth({ estimate, truth, truthError }: QuantityColumns): boolean {
  if (!truth || !truthError || !varies(truth)) return false;
  const errors = estimate.map((value, repetition) => value - truth[repetition]).filter(Number.isFinite);
  return mean(present(truthError).map((error) => error * error)) > NOTICEABLE_SHARE * variance(errors);
}

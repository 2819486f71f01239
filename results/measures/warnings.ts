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
const HIGHEST_PARTICLE_MEMORY = 0.4;
const LOWEST_LATE_ACCEPTANCE = 0.05;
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

/**
 * One line for each kind of trouble, however many cells have it. Failures have one for each estimator, if those are few.
 * The unit is the estimate, one for each estimator, cell and repetition, and a sentence names the whole that it counts in.
 */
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
    applies: Condition,
    sentence: (share: string, where: string) => string,
    among: readonly Results[] = all,
    counts: Condition = hasRun,
  ): string[] => {
    const affected = among.filter((results) => tally([results], applies) > 0);
    if (affected.length === 0) return [];
    const total = tally(among, counts);
    const whole = `${total} estimate${total === 1 ? "" : "s"}`;
    const owner = among.length < all.length ? `the ${whole} by ${among[0].entry.label}` : `the run's ${whole}`;
    const worst = among.length > 1 ? `; ${worstOf(affected, applies, counts)}` : "";
    return [sentence(`${tally(affected, applies)} of ${owner}`, where(affected) + worst)];
  };
  const noisyTruths = all.filter(({ series }) => [...series.quantities.values()].some(hasNoisyTruth));

  return [
    ...distinct(cells.flatMap(({ missingData }) => missingData ?? [])).map(
      (file) => `The data file ${file} was not found, so the figures are those of stand-in data.`,
    ),
    ...warn(
      (results, repetition) => isPlanned(results, repetition) && !hasRun(results, repetition),
      (share, place) => `Unfinished: there is no result yet for ${share} (${place}).`,
      all,
      isPlanned,
    ),
    ...failingGroups(all).flatMap((group) =>
      warn(
        ({ series }, repetition) => series.failures.has(repetition),
        (share, place) =>
          `${share} failed (${place}). Accuracy is measured without them. The first: ${firstFailure(group)}`,
        group,
      ),
    ),
    ...warn(
      nonPositiveIn(all),
      (share, place) => `${share} came out zero or negative, which log-scale measures leave out (${place}).`,
    ),
    ...warn(
      diagnostic("sampler.rHat", (value) => value > HIGHEST_R_HAT),
      (share, place) => `Poor mixing: ${share} used chains with an R-hat above ${HIGHEST_R_HAT} (${place}).`,
    ),
    ...warn(
      diagnostic("sampler.effectiveSize", (value) => value < LOWEST_EFFECTIVE_SIZE),
      (share, place) =>
        `Poor mixing: ${share} used chains with an effective sample size under ${LOWEST_EFFECTIVE_SIZE} (${place}).`,
    ),
    ...warn(
      diagnostic("particleMemory", (value) => value > HIGHEST_PARTICLE_MEMORY),
      (share, place) =>
        `Poor mixing: ${share} used particles with a memory above ${HIGHEST_PARTICLE_MEMORY} (${place}). ` +
        "Log Z may be too low, and its error too small. Raise the budget, the pilot or the sweeps.",
    ),
    ...warn(
      diagnostic("lateAcceptance", (value) => value < LOWEST_LATE_ACCEPTANCE),
      (share, place) =>
        `Poor mixing: ${share} used chains that stalled at the last temperatures (${place}). ` +
        "Log Z may be far too low. Take more and shorter steps.",
    ),
    ...warn(
      diagnostic("otherModes", (value) => value > MOST_IN_OTHER_MODES),
      (share, place) => `The posterior has other modes, which ${share} may leave out (${place}).`,
    ),
    ...(noisyTruths.length > 0
      ? [`The reference truth's own noise is over a tenth of the variance, and inflates it (${where(noisyTruths)}).`]
      : []),
  ];
}

function tally(among: readonly Results[], applies: Condition): number {
  return sum(among.map((results) => results.series.done.filter((_, at) => applies(results, at)).length));
}

/** A small share of a large run may still be all that one estimator gave in one cell. */
function worstOf(affected: readonly Results[], applies: Condition, counts: Condition): string {
  const [part, whole] = affected
    .map((results) => [tally([results], applies), tally([results], counts)])
    .reduce((worst, next) => (next[0] / next[1] > worst[0] / worst[1] ? next : worst));
  return `${affected.length > 1 ? "at worst " : ""}${part} of ${whole} for one estimator in one cell`;
}

/** All the results of each estimator that fails anywhere, or of the whole run if those estimators are many. */
function failingGroups(all: readonly Results[]): (readonly Results[])[] {
  const failing = [...groupBy(all, ({ entry }) => entry.label).values()].filter((group) =>
    group.some(({ series }) => series.failures.size > 0),
  );
  return failing.length > MOST_FAILURE_LINES ? [all] : failing;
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

import { maximum, sum } from "../../numerics/statistics/moments.ts";
import { median } from "../../numerics/statistics/quantiles.ts";
import { type Variant, variantsOf } from "../measures/variants.ts";
import type { CellEntry } from "../store/manifest.ts";
import type { StoredRun } from "../store/stored-run.ts";
import { honestyOf } from "./audit.ts";
import { type Cost, isOverspent, type League, type Ranking, type Score, type Standing } from "./ranking.ts";
import { type Ranks, rankTallies } from "./ranks.ts";
import { scoreOf } from "./score.ts";

/** More repetitions than this are resampled in batches, so that the bootstrap takes no longer. */
const MOST_BATCHES = 200;

/** What the key `ranking` asks for. Undefined without it, and where there is nothing to rank. */
export function rankRun(run: StoredRun, complain: (message: string) => void): Ranking | undefined {
  const { analysis, cells, repetitions } = run.manifest;
  if (!analysis.ranking) return undefined;
  const { quantity = "logZ", per } = analysis.ranking === true ? {} : analysis.ranking;
  const variants = cells.flatMap((cell) => variantsOf(run, cell)).filter(({ entry }) => !entry.yardstick);
  const giving = variants.filter(({ series }) => series.quantities.has(quantity));
  const withTruth = giving.filter(({ series }) => series.quantities.get(quantity)?.truth);
  if (withTruth.length === 0) {
    if (giving.length > 0) complain(`There is no truth of ${quantity} to rank by.`);
    else if (variants.some(hasEstimates)) complain(`No estimator gave one number named ${quantity}.`);
    return undefined;
  }

  // An estimator or a cell that has only failures stays in, so that they count.
  const otherLabels = difference(variants.filter(hasEstimates), giving, ({ entry }) => entry.label);
  const unranked = difference(giving, withTruth, ({ cell }) => cell.name);
  const entered = variants.filter(({ cell, entry }) => !otherLabels.has(entry.label) && !unranked.has(cell.name));
  const leagueKey = ({ cell }: Variant): CellEntry["axes"][string] | undefined => per && cell.axes[per];
  const leagues = [...new Set(entered.map(leagueKey))].map((value) => ({
    axes: per === undefined || value === undefined ? {} : { [per]: value },
    ...leagueOf(
      entered.filter((variant) => leagueKey(variant) === value),
      quantity,
      Math.min(repetitions, MOST_BATCHES),
    ),
  }));
  return { quantity, per, leagues, unranked: [...unranked] };
}

function hasEstimates({ series }: Variant): boolean {
  return series.quantities.size > 0;
}

/** The names that some of `all` have, and none of `except`. */
function difference(
  all: readonly Variant[],
  except: readonly Variant[],
  nameOf: (variant: Variant) => string,
): Set<string> {
  const excepted = new Set(except.map(nameOf));
  return new Set(all.map(nameOf).filter((name) => !excepted.has(name)));
}

function leagueOf(variants: readonly Variant[], quantity: string, batches: number): Omit<League, "axes"> {
  const cells = [...new Set(variants.map(({ cell }) => cell))];
  const labels = [...new Set(variants.map(({ entry }) => entry.label))];
  const byEntry = new Map(variants.map((variant) => [variant.entry, variant]));
  const scored = cells.map((cell) =>
    labels.map((label) => {
      const entry = cell.variants.find((each) => each.label === label);
      return scoreOf(entry && byEntry.get(entry), quantity, batches);
    }),
  );
  const standings = rankTallies(scored.map((inCell) => inCell.map(({ tally }) => tally))).map((ranks, index) =>
    standingOf(
      labels[index],
      ranks,
      scored.map((inCell) => inCell[index].score),
    ),
  );
  return {
    cells: cells.map(({ name, axes }) => ({ name, axes })),
    standings: standings.sort((left, right) => left.rank.value - right.rank.value),
  };
}

function standingOf(estimator: string, { rank, meanRank, byCell }: Ranks, scores: readonly Score[]): Standing {
  const errors = scores.map(({ rmse, lost }) => (rmse && lost === 0 ? rmse.value : Infinity));
  const typical = (kind: Cost): number => median(scores.flatMap((score) => (score.repetitions > 0 ? score[kind] : [])));
  return {
    estimator,
    rank,
    meanRank,
    scores: scores.map((score, cell) => ({ ...score, rank: byCell[cell] })),
    repetitions: sum(scores.map(({ repetitions }) => repetitions)),
    lost: sum(scores.map(({ lost }) => lost)),
    medianRmse: median(errors),
    worstRmse: maximum(errors),
    cost: { evaluations: typical("evaluations"), seconds: typical("seconds") },
    overspentCells: scores.filter(isOverspent).length,
    honesty: honestyOf(scores.flatMap(({ audit }) => audit ?? [])),
  };
}

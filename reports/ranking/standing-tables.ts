import {
  type Bracketed,
  type Honesty,
  type League,
  type Ranking,
  type Standing,
  TOLERATED_SPENDING,
} from "../../results/ranking/ranking.ts";
import { describeAxes } from "../content/variants.ts";
import { sentences } from "../format/text.ts";
import { countEntry, numberEntry, secondsEntry } from "../tables/entries.ts";
import { type Column, type Entry, type Table, tabulate } from "../tables/table.ts";
import { titleIn } from "./wording.ts";

export const standingColumn: Column<Standing> = { title: "Estimator", key: true, entry: ({ estimator }) => estimator };

const columns = {
  rank: { title: "Rank", entry: ({ rank }) => bracketedEntry(rank, 0) },
  meanRank: { title: "Mean rank", entry: ({ meanRank }) => bracketedEntry(meanRank, 1) },
  medianRmse: { title: "Median RMSE", entry: ({ medianRmse }) => numberEntry(medianRmse, 2) },
  worstRmse: { title: "Worst RMSE", entry: ({ worstRmse }) => numberEntry(worstRmse, 2) },
  evaluations: { title: "Evaluations", entry: ({ cost }) => countEntry(Number(cost.evaluations.toPrecision(3))) },
  seconds: { title: "Time", entry: ({ cost }) => secondsEntry(cost.seconds) },
  lost: { title: "Lost", entry: ({ lost, repetitions }) => (lost > 0 ? outOf(lost, repetitions) : undefined) },
  overspent: {
    title: "Over budget",
    entry: ({ overspentCells, scores }) => (overspentCells > 0 ? outOf(overspentCells, scores.length) : undefined),
  },
  narrow: { title: "Too narrow", entry: ({ honesty }) => honesty && outOf(honesty.narrowCells, honesty.auditedCells) },
} satisfies Record<string, Column<Standing>>;

const COUNTS_NOTE = sentences(
  "Lost counts repetitions, and a cell with any has an infinite RMSE here.",
  `Over budget counts the cells in which it spent over ${TOLERATED_SPENDING} times the budget,`,
  "and Too narrow those in which its own 95% intervals miss too often.",
);

export function standingTable(league: League): Table {
  const note = sentences("Evaluations and time are medians over the cells, shared stages included.", COUNTS_NOTE);
  return tabulate(titleIn(league, "Ranks"), league.standings, [standingColumn, ...Object.values(columns)], note);
}

/** For a terminal: the last league, with each estimator's ranks in the others. */
export function briefStandingTable({ leagues }: Ranking): Table {
  const last = leagues[leagues.length - 1];
  const elsewhere = leagues.slice(0, -1).map(({ axes, standings }) => ({
    title: `Rank at ${describeAxes(axes)}`,
    entry: ({ estimator }: Standing) => {
      const standing = standings.find((each) => each.estimator === estimator);
      return standing && columns.rank.entry(standing);
    },
  }));
  const { rank, medianRmse, lost, overspent, narrow } = columns;
  const shown = [standingColumn, rank, medianRmse, lost, overspent, narrow, ...elsewhere];
  return tabulate(titleIn(last, "Ranks"), last.standings, shown, COUNTS_NOTE);
}

/** What an estimator's own intervals come to over all the cells. */
export const HONESTY_COLUMNS: readonly Column<Standing>[] = [
  columns.narrow,
  { title: "Coverage", entry: ({ honesty }) => honesty && shareEntry(honesty.coverage) },
  { title: "RMSE over own error", entry: ({ honesty }) => ratioOf(honesty) },
];

export function shareEntry(share: number): Entry {
  return { text: share.toFixed(2), numbers: { "": share } };
}

function ratioOf(honesty: Honesty | undefined): Entry | undefined {
  return honesty?.errorRatio === undefined ? undefined : numberEntry(honesty.errorRatio, 2);
}

export function bracketedEntry({ value, low, high }: Bracketed, decimals: number): Entry {
  const margin = Number.isNaN(low) ? "[?]" : `[${low.toFixed(decimals)}, ${high.toFixed(decimals)}]`;
  return { text: value.toFixed(decimals), margin, numbers: { "": value, low, high } };
}

function outOf(count: number, total: number): Entry {
  return { text: String(count), margin: `of ${total}`, numbers: { "": count, "out of": total } };
}

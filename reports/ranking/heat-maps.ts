import { type Audit, isOverspent, type League, type Ranking, type Standing } from "../../results/ranking/ranking.ts";
import { hoverText } from "../charts/chart.ts";
import { formatCount, formatMagnitude, formatNumber, formatSeconds, inOneLine } from "../format/numbers.ts";
import { sentences } from "../format/text.ts";
import { shadedEntry } from "../tables/entries.ts";
import { DARKEST, logShading, type Shading } from "../tables/shades.ts";
import { type Column, type Entry, type Table, tabulate } from "../tables/table.ts";
import { HONESTY_COLUMNS, shareEntry, standingColumn } from "./standing-tables.ts";
import { cellTitles, titleIn } from "./wording.ts";

type RankedScore = Standing["scores"][number];

/** One for each league, all with the same shades. */
export function errorHeatMaps({ quantity, leagues }: Ranking): Table[] {
  const scores = leagues.flatMap(({ standings }) => standings.flatMap((standing) => standing.scores));
  const shading = logShading(scores.flatMap(({ rmse }) => rmse?.value ?? []));
  const note = sentences(
    "The best estimator is at the top.",
    scores.some(({ lost }) => lost > 0) && "* Some repetitions are lost, and the RMSE is that of the others.",
    scores.some(isOverspent) && "‡ It overspent the budget.",
  );
  const screenNote = sentences(shading.key, "Rest the pointer on a figure for its error, rank and cost.");
  return leagues.map((league) => {
    const columns = cellColumns(league, (score) => errorEntry(score, shading));
    const title = titleIn(league, `RMSE of ${quantity}`);
    return { ...tabulate(title, league.standings, [standingColumn, ...columns], note), screenNote };
  });
}

/** The estimators that give intervals of their own, the most honest first. */
export function coverageHeatMap(league: League): Table {
  const narrowShare = ({ honesty }: Standing): number => (honesty ? honesty.narrowCells / honesty.auditedCells : 0);
  const audited = league.standings.filter(({ honesty }) => honesty).sort((a, b) => narrowShare(a) - narrowShare(b));
  const silent = league.standings.filter(({ honesty }) => !honesty).map(({ estimator }) => estimator);
  const note = sentences(
    "The share of an estimator's own 95% intervals that hold the truth.",
    "* Too narrow: honest intervals would miss this often in under 1% of the cells, so few repetitions show only gross faults.",
    "The ratio is a median over the cells, and is near 1 for an honest error.",
    silent.length > 0 && `No error of their own: ${silent.join(", ")}.`,
  );
  const columns = cellColumns(league, ({ audit }) => audit && coverageEntry(audit));
  const table = tabulate(titleIn(league, "Coverage"), audited, [standingColumn, ...HONESTY_COLUMNS, ...columns], note);
  return { ...table, screenNote: "Darker is lower." };
}

function cellColumns(league: League, entryOf: (score: RankedScore) => Entry | undefined): Column<Standing>[] {
  return cellTitles(league).map((title, cell) => ({ title, entry: ({ scores }) => entryOf(scores[cell]) }));
}

function errorEntry(score: RankedScore, shading: Shading): Entry {
  const { rmse, repetitions, lost, rank, evaluations, seconds, spending } = score;
  if (repetitions === 0) return { text: "not run", tone: "unsure" };
  const hover = hoverText(
    rmse ? `RMSE ${inOneLine(formatMagnitude(rmse))}` : "",
    lost > 0 ? `${lost} of ${repetitions} lost` : "",
    `rank ${rank}`,
    `${formatCount(evaluations)} evaluations, ${formatSeconds(seconds)}`,
    isOverspent(score) ? `${formatNumber(spending ?? 0, 2)} times the budget` : "",
  );
  if (!rmse) return { text: "lost", numbers: { "": Infinity }, shade: DARKEST, hover };
  const entry = shadedEntry(rmse, shading);
  return { ...entry, text: `${entry.text}${lost > 0 ? "*" : ""}${isOverspent(score) ? "‡" : ""}`, hover };
}

function coverageEntry({ covered, intervals, isTooNarrow, errorRatio }: Audit): Entry {
  const entry = shareEntry(covered / intervals);
  return {
    ...entry,
    text: `${entry.text}${isTooNarrow ? "*" : ""}`,
    shade: Math.round(DARKEST * (1 - covered / intervals)),
    hover: hoverText(
      `${covered} of ${intervals} hold the truth`,
      errorRatio === undefined ? "" : `RMSE over own error ${formatNumber(errorRatio, 2)}`,
    ),
  };
}

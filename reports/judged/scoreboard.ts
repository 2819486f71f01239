import { sum } from "../../numerics/statistics/moments.ts";
import { groupBy } from "../../results/grouping.ts";
import type { JudgedFigure, Judgement } from "../../results/judgement/judgement.ts";
import { numberEntry, settingEntry } from "../tables/entries.ts";
import { type Column, type Entry, type Table, type Tone, tabulate } from "../tables/table.ts";
import { countOutcome, OUTCOMES } from "./claims.ts";
import { countVerdict, FIGURE_COLUMNS, numberedNotes, tableTitle, VERDICT_NAMES, VERDICTS } from "./figures.ts";
import { describeMistakes, describeSurprises, type Findings } from "./overview.ts";
import { entryKey } from "./row-entry.ts";
import { Wording } from "./wording.ts";

/** One experiment of one paper. */
export interface ScoreboardEntry {
  readonly paper: string;
  readonly experiment: string;
  readonly title: string;
  readonly citation?: string;
  /** The path of its report, relative to the scoreboard. */
  readonly link: string;
  readonly judgement: Judgement;
}

export function findingsOf(entries: readonly ScoreboardEntry[]): Findings {
  return {
    figures: entries.flatMap(({ judgement }) => judgement.figures),
    expectedChanceDiffers: sum(entries.map(({ judgement }) => judgement.expectedChanceDiffers)),
    claims: entries.flatMap(({ judgement }) => judgement.claims),
  };
}

export function findingsByPaper(entries: readonly ScoreboardEntry[]): (Findings & { paper: string })[] {
  return [...groupBy(entries, ({ paper }) => paper)].map(([paper, own]) => ({ paper, ...findingsOf(own) }));
}

/** Mistakes in experiment files and unexpected outcomes, each under its experiment's name. */
export function alarmsOf(entries: readonly ScoreboardEntry[]): string[] {
  return entries.flatMap(({ paper, experiment, judgement }) =>
    [...describeMistakes(judgement).map((mistake) => `Mistake at ${mistake}`), ...describeSurprises(judgement)].map(
      (alarm) => `${paper}/${experiment}: ${alarm}`,
    ),
  );
}

const count = (value: number, tone?: Tone): Entry => ({ ...settingEntry(value), tone: value > 0 ? tone : "quiet" });

const VERDICT_COLUMNS: Column<Findings>[] = VERDICT_NAMES.map((verdict) => ({
  title: verdict,
  entry: ({ figures }) => count(countVerdict(figures, verdict), VERDICTS[verdict].tone),
}));

export function verdictTable(entries: readonly ScoreboardEntry[]): Table {
  return tabulate(
    "Published figures by paper",
    findingsByPaper(entries),
    [
      { title: "Paper", key: true, entry: ({ paper }) => paper },
      { title: "Figures", entry: ({ figures }) => count(figures.length) },
      ...VERDICT_COLUMNS,
      { title: "By chance", entry: ({ expectedChanceDiffers }) => numberEntry(expectedChanceDiffers, 2) },
    ],
    "By chance: at most this many would be expected to differ, explained or not, were both sides right.",
  );
}

export function outcomeTable(entries: readonly ScoreboardEntry[]): Table {
  const papers = findingsByPaper(entries).filter(({ claims }) => claims.length > 0);
  return tabulate("Claims by paper", papers, [
    { title: "Paper", key: true, entry: ({ paper }) => paper },
    ...OUTCOMES.map((outcome) => ({
      title: outcome,
      entry: ({ claims }: Findings) => count(countOutcome(claims, outcome)),
    })),
    { title: "unexpected", entry: ({ claims }) => count(claims.filter(({ unexpected }) => unexpected).length, "bad") },
  ]);
}

export function experimentTable(entries: readonly ScoreboardEntry[]): Table {
  const rows = entries.map((entry) => ({ ...entry, ...entry.judgement }));
  return tabulate("Reports", rows, [
    { title: "Paper", key: true, entry: ({ paper }) => paper },
    { title: "Experiment", key: true, entry: ({ experiment, link }) => ({ text: experiment, link }) },
    { title: "Title", entry: ({ title }) => title },
    ...VERDICT_COLUMNS,
    { title: "Claims", entry: ({ claims }) => count(claims.length) },
  ]);
}

export function differingTable(entries: readonly ScoreboardEntry[], { withReasons = true } = {}): Table {
  const rows = entries.flatMap((entry) => {
    const wording = new Wording(entry.judgement);
    return entry.judgement.figures
      .filter(({ verdict }) => verdict === "differs")
      .map((figure) => ({ ...figure, entry, wording }));
  });
  const notes = numberedNotes(rows);
  return tabulate<(typeof rows)[number]>(
    "Figures that differ",
    rows,
    [
      {
        title: "Experiment",
        key: true,
        entry: ({ entry }) => ({ text: `${entry.paper}/${entry.experiment}`, link: entry.link }),
      },
      { title: "In", key: true, entry: ({ table }) => tableTitle(table) },
      ...FIGURE_COLUMNS,
      ...(withReasons ? [notes.column, { title: "Why", entry: ({ reason }: JudgedFigure) => reason }] : []),
    ],
    [entryKey(rows.flatMap(({ ours }) => ours ?? [])), ...(withReasons ? notes.lines : [])].join("\n").trim(),
  );
}

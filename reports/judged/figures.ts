import { distinct, groupBy } from "../../results/grouping.ts";
import type { JudgedFigure, Verdict } from "../../results/judgement/judgement.ts";
import { formatNumber } from "../format/numbers.ts";
import { counted, sentences } from "../format/text.ts";
import { type Column, type Entry, type Table, type Tone, tabulate } from "../tables/table.ts";
import { entryKey, rowEntry } from "./row-entry.ts";
import type { Wording } from "./wording.ts";

/** From the best news to the worst. */
export const VERDICTS: Readonly<Record<Verdict, { readonly tone: Tone; readonly meaning: string }>> = {
  agrees: { tone: "good", meaning: "within 3 combined standard errors, plus the rounding of the last printed digit" },
  inconclusive: { tone: "unsure", meaning: "our error is too wide to tell, or the run is not at the paper's settings" },
  "not-comparable": { tone: "quiet", meaning: "it depends on data or settings that we do not have" },
  explained: { tone: "unsure", meaning: "it differs, for the cause in its note" },
  differs: { tone: "bad", meaning: "it differs, and the cause is not known" },
};

export const VERDICT_NAMES = Object.keys(VERDICTS) as Verdict[];

export function countVerdict(figures: readonly JudgedFigure[], verdict: Verdict): number {
  return figures.filter((figure) => figure.verdict === verdict).length;
}

/** As `12 figures (agrees: 11, differs: 1)`. */
export function tallyVerdicts(figures: readonly JudgedFigure[]): string {
  const found = VERDICT_NAMES.filter((verdict) => countVerdict(figures, verdict) > 0);
  return `${counted(figures.length, "figure")} (${found.map((verdict) => `${verdict}: ${countVerdict(figures, verdict)}`).join(", ")})`;
}

export function chanceSentence(expected: number): string | undefined {
  return expected > 0
    ? `By chance alone, at most ${formatNumber(expected, 2)} would be expected to differ.`
    : undefined;
}

const SAID_ONCE = ["Setting", "Measure", "Why"];

type WordedFigure = JudgedFigure & { readonly wording: Wording };

export const FIGURE_COLUMNS: readonly Column<WordedFigure>[] = [
  { title: "Estimator", key: true, entry: ({ wording, estimator }) => wording.estimator(estimator) },
  { title: "Setting", key: true, entry: ({ setting }) => setting.replaceAll(";", ", ") },
  { title: "Measure", key: true, entry: ({ wording, measure, quantity }) => wording.measure(measure, quantity) },
  { title: "Published", entry: ({ published }) => printedEntry(published) },
  { title: "Ours", entry: ({ ours }) => rowEntry(ours) },
];

/** A figure still, but with the paper's own digits, which a CSV file keeps. */
function printedEntry(published: string): Entry {
  return {
    text: published,
    numbers: { "": Number.parseFloat(published.replace(/^\W*?(?=[-+.\d])/, "")) },
    verbatim: true,
  };
}

/** Notes are numbered and set under the table, a line each, since one note often covers a whole row of figures. */
export function numberedNotes(figures: readonly JudgedFigure[]): { column: Column<JudgedFigure>; lines: string[] } {
  const notes = distinct(figures.flatMap(({ note }) => note ?? []));
  return {
    column: { title: "Note", entry: ({ note }) => note && `(${notes.indexOf(note) + 1})` },
    lines: notes.map((note, index) => `(${index + 1}) ${note}`),
  };
}

/** One for each of the paper's tables. A setting, measure or reason that every row shares is said once, under it. */
export function figureTables(figures: readonly JudgedFigure[], wording: Wording, { withReasons = true } = {}): Table[] {
  return [...groupBy(figures, ({ table }) => table)].map(([table, members]) => {
    const rows = members.map((figure) => ({ ...figure, wording }));
    const notes = numberedNotes(members);
    const ours = members.flatMap((figure) => figure.ours ?? []);
    const columns: Column<WordedFigure>[] = [
      ...FIGURE_COLUMNS,
      { title: "Verdict", entry: ({ verdict }) => ({ text: verdict, tone: VERDICTS[verdict].tone }) },
      notes.column,
      { title: "Why", entry: ({ reason }) => (withReasons ? reason : undefined) },
    ];
    const shared = columns.filter(
      ({ title, entry }) =>
        SAID_ONCE.includes(title) && rows.length > 1 && entry(rows[0]) && distinct(rows.map(entry)).length === 1,
    );
    const said = shared.map(({ title, entry }) => `${title}: ${String(entry(rows[0])).replace(/\.?$/, ".")}`);
    const key = sentences(...said, entryKey(ours), wording.yardstickNote(ours));
    const varying = columns.filter((column) => !shared.includes(column));
    return tabulate(tableTitle(table), rows, varying, [key, ...notes.lines].join("\n").trim());
  });
}

/** A file may name a table by its number alone. */
export function tableTitle(table: string): string {
  return /^[A-Z]?\d/.test(table) ? `Table ${table}` : table;
}

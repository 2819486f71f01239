import { agreementOf, agreementOfRange } from "./agreement.ts";
import { describeAt } from "./cells.ts";
import type { JudgedFigure, Verdict } from "./judgement.ts";
import { describePrinted, type Figure } from "./printed.ts";
import type { Reading } from "./reading.ts";
import type { Results } from "./results.ts";
import { type Complain, isMistake, select } from "./select.ts";

type Ruling = Pick<JudgedFigure, "verdict" | "reason" | "chanceOfDiffering">;

export function judgeFigure(results: Results, figure: Figure, complain: Complain): JudgedFigure {
  const { table, estimator = "", at, measure = "", quantity, note, explanation, notComparable } = figure;
  const readings = distinct(select(results, figure, complain), figure);
  const reading = readings.length === 1 ? readings[0] : undefined;
  let ruling = rule(figure, reading);
  if (readings.length > 1) {
    ruling = ruled(
      "differs",
      `The figure matches ${readings.length} results. Name one cell and one number, or pool them.`,
    );
    complain(ruling.reason);
  }
  const grounds = { explained: explanation, "not-comparable": notComparable }[ruling.verdict as string];
  return {
    table,
    estimator,
    setting: describeAt(at),
    measure,
    quantity,
    published: describePrinted(figure),
    ours: reading?.row,
    ...ruling,
    note: [grounds, note].filter(Boolean).join(" ") || undefined,
  };
}

/** The first rule that applies gives the verdict. No note can excuse a mistake, or turn a figure into `agrees`. */
function rule(figure: Figure, reading: Reading | undefined): Ruling {
  if (!reading) return ruled("inconclusive", "This run leaves out its cell or its estimator.");
  const { statistic, upper, absence, missingData, atPaperSettings, row } = reading;
  if (absence && isMistake(reading)) return ruled("differs", absence.message);
  if (missingData !== undefined) return ruled("not-comparable", `The run used a stand-in for ${missingData}.`);
  if (!atPaperSettings) return ruled("inconclusive", "The run is not at the paper's settings.");
  if (absence && absence.kind !== "failed") return ruled("inconclusive", absence.message);

  const agreement = statistic && (upper ? agreementOfRange(figure, statistic, upper) : agreementOf(figure, statistic));
  if (agreement?.tooWide) return ruled("inconclusive", agreement.tooWide);
  if (figure.notComparable) return ruled("not-comparable", "It depends on what the paper does not give.");
  const disagreeing = figure.explanation ? "explained" : "differs";
  if (!agreement) return ruled(disagreeing, row.absent ?? "");
  const omitted = row.omitted > 0 ? ` It leaves out ${row.omitted} of our repetitions.` : "";
  const { agrees, reason, chanceOfDiffering } = agreement;
  return { verdict: agrees ? "agrees" : disagreeing, reason: reason + omitted, chanceOfDiffering };
}

function ruled(verdict: Verdict, reason: string): Ruling {
  return { verdict, reason, chanceOfDiffering: 0 };
}

/** A figure need not name an axis that makes no difference to it, nor an estimator for a truth. */
function distinct(readings: readonly Reading[], { estimator }: Figure): Reading[] {
  const valued = readings.filter(({ statistic }) => statistic);
  if (valued.length === 0) return readings.slice(0, 1);
  // A truth that varies may be missing where an estimator failed, so it is read from those that omit the least.
  const fewest = Math.min(...valued.map(({ row }) => row.omitted));
  const byValue = new Map<string, Reading>();
  for (const reading of estimator === undefined ? valued.filter(({ row }) => row.omitted === fewest) : readings) {
    const key = `${reading.row.value}/${reading.row.upper?.value}`;
    if (!byValue.get(key)?.atPaperSettings) byValue.set(key, reading);
  }
  return [...byValue.values()];
}

import type { Judgement } from "../../results/judgement/judgement.ts";
import type { Summary } from "../../results/measures/summary.ts";
import type { StoredRun } from "../../results/store/stored-run.ts";
import { ABRIDGED_NOTE, isAbridged } from "../content/crowding.ts";
import { describeSize } from "../content/overview.ts";
import { reportedVariants, yardstickNote } from "../content/variants.ts";
import { sentences } from "../format/text.ts";
import { describeMistakes } from "../judged/overview.ts";
import { Wording } from "../judged/wording.ts";
import { briefStandingTable } from "../ranking/standing-tables.ts";
import { describeRule } from "../ranking/wording.ts";
import { paragraph, plainTextTable, titledList } from "../tables/plain-text.ts";
import { accuracyTables } from "./accuracy.ts";
import { judgementBlocks } from "./judgement.ts";

/** The run as plain text, with no newline at its end. Verdicts and warnings come last, where they stay on the screen. */
export function terminalSummary(run: StoredRun, summary: Summary, judgement: Judgement): string {
  const { manifest } = run;
  const { ranking } = judgement;
  const variants = reportedVariants(run, summary);
  const key = sentences(
    "± is one Monte Carlo standard error.",
    manifest.versus !== undefined &&
      `VRFs are against ${manifest.versus}, with 95% intervals; Adj. VRF allows for evaluations.`,
    "Evals counts the evaluations of a repetition with its shared stages; time is the estimator's own.",
    yardstickNote(variants),
  );
  return [
    `${paragraph(manifest.title)}\n${paragraph(describeSize(manifest))}`,
    titledList("Mistakes in the experiment file", describeMistakes(judgement)),
    ...(isAbridged(variants, judgement)
      ? [paragraph(ABRIDGED_NOTE)]
      : [...accuracyTables(variants).map((table) => plainTextTable(table)), paragraph(key)]),
    ranking && `${plainTextTable(briefStandingTable(ranking))}\n${paragraph(describeRule(ranking))}`,
    ...judgementBlocks(judgement, new Wording(judgement, manifest)),
    titledList("Warnings", summary.warnings),
  ]
    .filter(Boolean)
    .join("\n\n");
}

import { rmSync } from "node:fs";
import { join } from "node:path";
import { renderReport } from "../reports/html/report.ts";
import { terminalSummary } from "../reports/terminal/summary.ts";
import { writeEstimates } from "../results/csv/estimates.ts";
import { writeRanks } from "../results/csv/ranks.ts";
import { writeSummary } from "../results/csv/summary.ts";
import { judge } from "../results/judgement/judge.ts";
import type { Judgement } from "../results/judgement/judgement.ts";
import { summarise } from "../results/measures/summarise.ts";
import type { Summary } from "../results/measures/summary.ts";
import { RUN_FILES, readRunFolder, replaceFile } from "../results/store/run-folder.ts";
import type { StoredRun } from "../results/store/stored-run.ts";

export interface RunResult {
  readonly folder: string;
  /** The path of the HTML report. */
  readonly report: string;
  readonly summary: Summary;
  /** The verdicts on published figures, the outcomes of claims, the ranking, and the declared tables and plots. */
  readonly judgement: Judgement;
  /** The tables as the command line prints them. */
  readonly text: string;
}

/** Writes a stored run's CSV files and report again, from its journal. */
export async function report(folder: string): Promise<RunResult> {
  return publish(readRunFolder(folder), folder);
}

export async function publish(run: StoredRun, folder: string): Promise<RunResult> {
  const summary = summarise(run);
  const judgement = judge(run);
  const page = join(folder, RUN_FILES.report);
  writeEstimates(run, join(folder, RUN_FILES.estimates));
  writeSummary(run, summary, join(folder, RUN_FILES.summary));
  if (judgement.ranking) writeRanks(judgement.ranking, join(folder, RUN_FILES.ranks));
  else rmSync(join(folder, RUN_FILES.ranks), { force: true });
  replaceFile(page, await renderReport(run, summary, judgement));
  return { folder, report: page, summary, judgement, text: terminalSummary(run, summary, judgement) };
}

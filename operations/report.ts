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
import { RUN_FILES, readRunFolder, replaceFile } from "../results/store/run-folder.ts";
import type { StoredRun } from "../results/store/stored-run.ts";
import { type RunResult, verdictsOf } from "./run-result.ts";

/** A run that is written out, with the whole judgement for a scoreboard. */
export interface Published {
  readonly result: RunResult;
  readonly judgement: Judgement;
}

/** Writes a stored run's CSV files and report again, from its journal. */
export async function report(folder: string): Promise<RunResult> {
  return (await publish(readRunFolder(folder), folder)).result;
}

export async function publish(run: StoredRun, folder: string): Promise<Published> {
  const summary = summarise(run);
  const judgement = judge(run);
  const page = join(folder, RUN_FILES.report);
  writeEstimates(run, join(folder, RUN_FILES.estimates));
  writeSummary(run, summary, join(folder, RUN_FILES.summary));
  if (judgement.ranking) writeRanks(judgement.ranking, join(folder, RUN_FILES.ranks));
  else rmSync(join(folder, RUN_FILES.ranks), { force: true });
  replaceFile(page, await renderReport(run, summary, judgement));
  const text = terminalSummary(run, summary, judgement);
  return { result: { folder, report: page, summary, ...verdictsOf(judgement), text }, judgement };
}

import { mean, sum } from "../../numerics/statistics/moments.ts";
import { formatDuration } from "../format/duration.ts";
import { counted } from "../format/text.ts";
import { countEntry } from "../tables/entries.ts";
import { paragraph, plainTextTable } from "../tables/plain-text.ts";
import { tabulate } from "../tables/table.ts";

interface Cell {
  readonly name: string;
  readonly estimators: number;
  readonly repetitions: number;
  readonly seconds?: number;
}

export function terminalForecast(cells: readonly Cell[], workers: number): string {
  const table = tabulate("Cells", cells, [
    { title: "Cell", key: true, entry: (cell) => cell.name },
    { title: "Estimators", entry: (cell) => countEntry(cell.estimators) },
    { title: "Repetitions", entry: (cell) => countEntry(cell.repetitions) },
    {
      title: "Time on one worker",
      entry: ({ seconds }) => (seconds === undefined ? "not timed" : formatDuration(seconds)),
    },
  ]);
  const timed = cells.flatMap(({ seconds }) => seconds ?? []);
  const total = (seconds: number): string => `${formatDuration(seconds / workers)} on ${counted(workers, "worker")}`;
  let verdict = `Estimated time: about ${total(sum(timed))}, if nothing is stored yet.`;
  if (timed.length === 0) verdict = "No time can be estimated: not one repetition finished within the trial.";
  else if (timed.length < cells.length) {
    verdict = `Estimated time: at least ${total(sum(timed))}, and ${formatDuration((mean(timed) * cells.length) / workers)} if the cells not timed are alike.`;
  }
  return `${plainTextTable(table)}\n\n${paragraph(verdict)}`;
}

import { Command } from "commander";
import { type ExperimentFlags, optionsFrom, withExperimentFlags, withWorkersFlag } from "../flags.ts";
import { setExitStatus } from "../print-result.ts";
import { progressBar } from "../progress-bar.ts";

export const reproduceCommand = withWorkersFlag(withExperimentFlags(new Command("reproduce")))
  .description("rerun papers and judge their published figures; the profile is quick unless one is given")
  .argument("[keys...]", "papers such as liu-2024, experiments of them, or leaderboard (default: all papers)")
  .option("--out <folder>", "where the reports and the scoreboard go (default: runs/reproduce)")
  .action(async (keys: string[], flags: ExperimentFlags & { out?: string }) => {
    const { reproduce } = await import("../../operations/reproduce.ts");
    const options = {
      ...(await optionsFrom(flags)),
      onProgress: progressBar(),
      onNotice: console.error,
      onStart: (id: string) => console.error(id),
    };
    const { index, runs, text } = await reproduce(keys, options);
    console.log(index === undefined ? text : `${text.trimEnd()}\n\nReports: ${index}`);
    setExitStatus(Object.values(runs));
  });

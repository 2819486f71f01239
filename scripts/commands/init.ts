import { Command } from "commander";

export const initCommand = new Command("init")
  .description("copy a bundled experiment to experiment.yaml, to edit and run")
  .argument("[experiment]", "such as leaderboard (default: the starter)")
  .option("--out <folder>", "where to write it (default: here)")
  .action(async (name: string | undefined, flags: { out?: string }) => {
    const { init } = await import("../../operations/init.ts");
    const file = init(name, flags);
    console.log(`Wrote ${file}. Run it with: npx evidence-bench run ${file}`);
  });

import { resolve } from "node:path";
import { InputError } from "../errors/input-error.ts";
import { gatherShards } from "../results/store/merge.ts";
import { openRunFolder } from "../results/store/run-folder.ts";
import { publish } from "./report.ts";
import type { RunResult } from "./run-result.ts";

/** Joins the shards of a run into one run folder, and writes its CSV files and report. The shards are left as they are. */
export async function merge(folders: readonly string[], { out }: { readonly out: string }): Promise<RunResult> {
  if (folders.some((folder) => resolve(folder) === resolve(out)))
    throw new InputError(`${out} is one of the shards. Merge into another folder.`);
  const shards = gatherShards(folders);
  const wanted = new Set(shards.manifest.cells.flatMap((cell) => cell.variants.map(({ series }) => series)));
  const opened = openRunFolder(out, shards.manifest);
  try {
    for (const block of shards.blocks()) {
      const repetitions = Array.from({ length: block.count }, (_, index) => block.first + index);
      if (wanted.has(block.series) && !repetitions.every((each) => opened.results.isDone(block.series, each)))
        opened.record([block]);
    }
    return (await publish(opened.results.build(), out)).result;
  } finally {
    opened.close();
  }
}

import { cpus } from "node:os";
import { harnessRows } from "./harness/rows.ts";
import { kernelRows } from "./kernels/rows.ts";
import { peerRows } from "./peers/rows.ts";
import type { Row } from "./row.ts";

const PARTS: Record<string, (wanted: string) => AsyncIterable<Row>> = {
  peers: peerRows,
  harness: harnessRows,
  kernels: kernelRows,
};

const [part, wanted = ""] = process.argv.slice(2);
if (part !== undefined && !(part in PARTS)) {
  console.error(`Usage: npm run bench -- [${Object.keys(PARTS).join("|")} [WORD OF A JOB]]`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, Node ${process.versions.node}\n`);
console.log("| Job | Ours | Beside | Result | Must reach | Goal |\n|---|--:|---|--:|--:|--:|");
for (const name of part === undefined ? Object.keys(PARTS) : [part]) {
  for await (const { job, ours = "", beside = "", result, mustReach = "", goal = "", isMet } of PARTS[name](wanted)) {
    console.log(`| ${[job, ours, beside, isMet ? result : `${result} MISSED`, mustReach, goal].join(" | ")} |`);
    if (!isMet) process.exitCode = 1;
  }
}

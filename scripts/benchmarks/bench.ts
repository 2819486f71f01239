import { cpus } from "node:os";
import { execaNode } from "execa";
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

if (part === undefined) {
  // A process for each part, since V8 runs code more slowly once it has seen many kinds of input.
  for (const name of Object.keys(PARTS)) {
    const { failed } = await execaNode(process.argv[1], [name], { stdio: "inherit", reject: false, ipc: false });
    if (failed) process.exitCode = 1;
  }
} else {
  console.log(`\n${cpus()[0]?.model}, Node ${process.versions.node}\n`);
  console.log("| Job | Ours | Beside | Result | Must reach | Goal |\n|---|--:|---|--:|--:|--:|");
  for await (const { job, ours = "", beside = "", result, mustReach = "", goal = "", isMet } of PARTS[part](wanted)) {
    console.log(`| ${[job, ours, beside, isMet ? result : `${result} MISSED`, mustReach, goal].join(" | ")} |`);
    if (!isMet) process.exitCode = 1;
  }
}

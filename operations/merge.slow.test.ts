import { existsSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../runner/experiments.fixture.ts";
import { cli, estimatesIn } from "../scripts/cli.fixture.ts";
import { merge } from "./merge.ts";
import { report } from "./report.ts";
import { run, runShard } from "./run.ts";

const EXPERIMENT = {
  repetitions: 10,
  sweep: { draws: [100, 200] },
  target: "gaussian",
  estimators: [
    { use: "thames", sampler: { draws: "$draws" } },
    { use: "prior-mc", draws: 50 },
  ],
};

test("three shards merge to the bytes of one run, and a wrong set of them is named", async () => {
  const folder = scratchFolder();
  const [one, two, three, foreign, whole, out] = ["1", "2", "3", "foreign", "whole", "merged"].map((name) =>
    join(folder, name),
  );
  for (const [index, shard] of [one, two, three].entries())
    await runShard(EXPERIMENT, `${index + 1}/3`, { out: shard, workers: 1 });
  await runShard(EXPERIMENT, "2/3", { out: foreign, workers: 1, seed: 2 });
  await run(EXPERIMENT, { out: whole, workers: 1 });

  await expect(merge([one, three], { out })).rejects.toThrow("missing: 2/3");
  await expect(merge([foreign, one, three], { out })).rejects.toThrow(
    `${foreign} is foreign: it differs from ${one} in its seed`,
  );
  await expect(merge([one, two, whole], { out })).rejects.toThrow(`${whole} is not a shard`);
  await expect(runShard(EXPERIMENT, "0/3")).rejects.toThrow("I from 1 to N");
  expect(existsSync(out)).toBe(false);

  expect(cli(folder, "merge", "3", "1", "2", "--out", "merged").exitCode).toBe(0);
  expect(estimatesIn(out)).toBe(estimatesIn(whole));

  truncateSync(join(two, "journal.jsonl"), 100);
  await expect(merge([one, two, three], { out })).rejects.toThrow(`unfinished, so run them again: 2/3 in ${two}`);
});

test("a run of other settings sets the earlier one aside whole, and recomputes only what changed", async () => {
  const [out, notices, stored] = [scratchFolder(), [], []];
  const first = estimatesIn((await run(EXPERIMENT, { out, workers: 1 })).folder);
  await run(
    { ...EXPERIMENT, sweep: { draws: [100, 300] } },
    { out, workers: 1, onNotice: (notice) => notices.push(notice), onProgress: ({ done }) => stored.push(done) },
  );
  const [, earlier] = /kept as (.*)\.$/.exec(notices[0]);
  expect([stored[0], estimatesIn(earlier)]).toEqual([10, first]);
  expect(estimatesIn((await report(earlier)).folder)).toBe(first);
  expect(estimatesIn(out)).not.toContain("draws=200");
});

test("a dry run prints the cells and a time, and stores nothing", () => {
  const folder = scratchFolder();
  const { stdout } = cli(folder, "run", "starter/prostate", "--dry-run", "--repetitions", "1000000", "--workers", "1");
  expect(stdout).toMatch(/draws=10000 .*\n[\s\S]*Estimated time: about [\d.]+ (min|h) on 1 worker/);
  expect(existsSync(join(folder, "runs"))).toBe(false);
});

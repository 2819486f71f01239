import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { CLI } from "../../scripts/cli.fixture.ts";
import { executeIndependently } from "../execution/in-memory.ts";
import { sourceFromObject } from "../experiment/source.ts";
import { planExperiment } from "../planning/plan.ts";
import { programThat } from "./programs.fixture.ts";

const PATIENCE = { timeout: 60_000 };
const experiment = (command) => ({ target: "gaussian", repetitions: 4, estimators: [{ command, needs: [] }] });

test.each(["SIGINT", "SIGTERM", "SIGKILL"])("no process outlives a run that %s ends", async (signal) => {
  const { command, path, ids, survivors } = programThat("for (;;);");
  const file = path("experiment.yaml", JSON.stringify(experiment(command)));
  const words = [CLI, "run", file, "--out", path("out"), "--workers", "1"];
  const run = execa(process.execPath, words, { reject: false, detached: true });
  onTestFinished(() => run.kill("SIGKILL"));
  await expect.poll(ids, PATIENCE).toHaveLength(2);
  expect(survivors()).toHaveLength(2);
  // To the whole group, as a terminal sends it.
  process.kill(-run.pid, signal);
  await run;
  await expect.poll(survivors, PATIENCE).toEqual([]);
});

test("no process outlives a run that ends well, though it ignores its closed input", async () => {
  const { command, ids, survivors } = programThat("setInterval(() => {}, 1000); answer({ logZ: 1 });");
  await executeIndependently(await planExperiment(sourceFromObject(experiment(command))), { workers: 2 });
  expect(ids()).toHaveLength(4);
  expect(survivors()).toEqual([]);
});

test("no process outlives an error that cuts a busy thread short", async () => {
  const { command, ids, survivors } = programThat(`
    const { mkdirSync, readFileSync } = await import("node:fs");
    try { mkdirSync(new URL("first", import.meta.url)); } catch { for (;;); }
    while (readFileSync(new URL("ids", import.meta.url), "utf8").split(" ").length < 5);
    answer({ logZ: 1 });`);
  const onProgress = ({ done }) => {
    if (done > 0) throw new Error("The disk is full.");
  };
  const plan = await planExperiment(sourceFromObject(experiment(command)));
  await expect(executeIndependently(plan, { workers: 2, onProgress })).rejects.toThrow("The disk is full.");
  expect(ids()).toHaveLength(4);
  await expect.poll(survivors, PATIENCE).toEqual([]);
});

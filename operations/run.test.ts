import { appendFileSync, existsSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { InputError } from "../errors/input-error.ts";
import { scratchFolder } from "../runner/experiments.fixture.ts";
import { report } from "./report.ts";
import { run } from "./run.ts";

const EXPERIMENT = {
  repetitions: 12,
  sweep: { draws: [200, 300] },
  target: { use: "conjugate-regression", data: { simulate: { rows: 15, columns: 1, redraw: true } } },
  sampler: { use: "metropolis", draws: "$draws", warmUp: 50 },
  estimators: ["thames", "bridge", "imcv", { use: "stepping-stone", intervals: 2 }, "laplace"],
};

const estimatesIn = (folder) => readFileSync(join(folder, "estimates.csv"), "utf8");

async function estimates(experiment, options = {}) {
  return estimatesIn((await run(experiment, { out: scratchFolder(), workers: 1, ...options })).folder);
}

/** How many repetitions a run finds stored. */
async function reused(experiment, out, options) {
  const seen = [];
  await run(experiment, { out, workers: 1, onProgress: ({ done }) => seen.push(done), ...options });
  return seen[0];
}

describe("the same numbers come", () => {
  let stored;
  const original = async () => (stored ??= await estimates(EXPERIMENT));

  test.each([2, 5])("from %d workers", async (workers) => {
    expect((await original()).trim().split("\n")).toHaveLength(1 + 2 * 12 * 7);
    expect(await estimates(EXPERIMENT, { workers })).toBe(await original());
  });

  test("from variants in another order", async () => {
    expect(await estimates({ ...EXPERIMENT, estimators: EXPERIMENT.estimators.toReversed() })).toBe(await original());
  });

  test("beside a new variant, a new cell and more repetitions", async () => {
    const larger = {
      ...EXPERIMENT,
      repetitions: 15,
      sweep: { draws: [100, 200, 300] },
      estimators: ["importance", ...EXPERIMENT.estimators],
    };
    expect((await estimates(larger)).split("\n")).toEqual(expect.arrayContaining((await original()).split("\n")));
  });

  test("from a run that is extended, cut short in mid-record and damaged", async () => {
    const out = scratchFolder();
    const journal = join(out, "journal.jsonl");
    await run(EXPERIMENT, { out, workers: 2, repetitions: 7, only: ["thames", "imcv"] });
    writeFileSync(
      journal,
      readFileSync(journal, "utf8").replace(
        /("estimate:logZ":\[?-\d+\.)(\d)/,
        (_, start, digit) => start + ((Number(digit) + 1) % 10),
      ),
    );
    truncateSync(journal, readFileSync(journal).length - 20);
    expect((await report(out)).summary.warnings.join()).toMatch(/not .*run|missing|unfinished/i);
    expect(await estimates(EXPERIMENT, { out })).toBe(await original());
    expect(await reused(EXPERIMENT, out)).toBe(24);
    expect(estimatesIn((await report(out)).folder)).toBe(await original());
  });
});

test("a table saved another way, under another name, gives the same numbers, and a changed one is not mixed in", async () => {
  const [dataDir, out] = [scratchFolder(), scratchFolder()];
  const using = (file) => ({
    repetitions: 3,
    target: { use: "linear-regression", data: { file } },
    estimators: ["thames"],
  });
  writeFileSync(join(dataDir, "clean.csv"), "x,y\n0.5,1\n1.5,2.25\n2,4\n");
  writeFileSync(join(dataDir, "saved.txt"), Buffer.from("\ufeff X ;Y\r\n0,5;1\r\n\r\n1,5;2,25\r\n2;4\r\n", "utf16le"));
  const clean = await estimates(using("clean.csv"), { dataDir, out });
  expect(await estimates(using("saved.txt"), { dataDir })).toBe(clean);
  appendFileSync(join(dataDir, "clean.csv"), "3,5\n");
  expect(await reused(using("clean.csv"), out, { dataDir })).toBe(0);
  expect(estimatesIn(out)).not.toBe(clean);
});

describe("a run folder", () => {
  const small = { repetitions: 2, target: "gaussian", estimators: ["thames"] };

  test("keeps the results of earlier settings", async () => {
    const out = scratchFolder();
    expect([await reused(small, out), await reused(small, out, { seed: 2 }), await reused(small, out)]).toEqual([
      0, 0, 2,
    ]);
  });

  test("holds an experiment that runs again to the same numbers", async () => {
    const [out, file] = [scratchFolder(), join(scratchFolder(), "again.yaml")];
    const first = await estimates(small, { out, seed: 5, set: { "sampler.draws": 50 } });
    writeFileSync(file, JSON.parse(readFileSync(join(out, "manifest.json"), "utf8")).experiment);
    expect(await estimates(file)).toBe(first);
  });

  test.each(["summary.csv", "manifest.json"])("is not made over someone's %s", async (name) => {
    const out = scratchFolder();
    writeFileSync(join(out, name), "{}");
    await expect(run(small, { out })).rejects.toThrow(/not a run folder|not the manifest/);
    expect(readFileSync(join(out, name), "utf8")).toBe("{}");
  });

  test("is refused while in use, or if it comes from a later release", async () => {
    const out = join(scratchFolder(), "run");
    mkdirSync(out);
    writeFileSync(join(out, "run.lock"), `${process.pid} ${hostname()}`);
    await expect(run(small, { out })).rejects.toThrow(/in use by process/);
    expect(existsSync(join(out, "manifest.json"))).toBe(false);
    writeFileSync(join(out, "manifest.json"), '{ "format": 99 }');
    await expect(report(out)).rejects.toThrow(/newer evidence-bench/);
  });
});

test.each(["summary", "options", "needs"])("a program's definition without %s is refused by that name", async (key) => {
  const whole = { id: "mine", summary: "Zero", options: z.strictObject({}), needs: [], run: () => ({ logZ: 0 }) };
  const running = run(
    { target: "gaussian", estimators: [{ use: { ...whole, [key]: undefined } }] },
    { out: scratchFolder() },
  );
  await expect(running).rejects.toThrow(InputError);
  await expect(running).rejects.toThrow(`"mine" lacks ${key}`);
});

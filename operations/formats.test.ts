import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { readBaseline } from "../results/gate/baseline-file.ts";
import { scratchFolder } from "../runner/experiments.fixture.ts";
import { check } from "./check.ts";
import { report } from "./report.ts";

// The first release wrote the files in format-1/. Never write them again: a new format gets a new folder.

function stored() {
  const folder = scratchFolder();
  cpSync(join(import.meta.dirname, "format-1"), folder, { recursive: true });
  return (name = "") => join(folder, name);
}

const rowsOf = (file) => parse(readFileSync(file), { columns: true });

test("a run of format 1 opens with every estimate, failure and verdict", async () => {
  const path = stored();
  const written = rowsOf(path("estimates.csv"));
  const { summary, figures, claims, passed, text } = await report(path());
  expect(rowsOf(path("estimates.csv"))).toMatchObject(written);
  expect(summary.variants.map(({ repetitions, failed }) => repetitions - failed)).toEqual([6, 6, 0, 6, 6, 0]);
  // One observation of 1, with a prior variance and a noise variance of 1, has the density N(1; 0, 2).
  const logZ = -Math.log(4 * Math.PI) / 2 - 1 / 4;
  expect(figures).toMatchObject([
    { published: "-1.5155", ours: { value: expect.closeTo(logZ, 12) }, verdict: "agrees" },
  ]);
  expect([claims[0].outcome, passed]).toEqual(["confirmed", true]);
  expect(text).toMatch(/Ranks.*Models compared/s);
  expect(readFileSync(path("report.html"), "utf8")).toContain("Median error");
  expect(readFileSync(path("report.html"), "utf8")).toContain("Error by prior");
});

test("a baseline of format 1 is read whole, and every row still meets its experiment", async () => {
  const path = stored();
  const baseline = path("run.baseline.json");
  expect(readBaseline(baseline).cells).toMatchObject(JSON.parse(readFileSync(baseline, "utf8")).cells);
  writeFileSync(path("run.yaml"), JSON.parse(readFileSync(path("manifest.json"), "utf8")).experiment);
  const { rows } = await check(path("run.yaml"), {
    baseline,
    workers: 1,
    set: { "estimators.failing.sampler.draws": 20 },
  });
  expect(rows.filter(({ status }) => !["new", "gone", "mismatched"].includes(status))).toHaveLength(10);
});

test("a baseline of a later format is not overwritten", async () => {
  const baseline = stored()("run.baseline.json");
  writeFileSync(baseline, readFileSync(baseline, "utf8").replace('"format": 1', '"format": 99'));
  const updating = check({ target: "gaussian", estimators: ["laplace"] }, { baseline, update: true });
  await expect(updating).rejects.toThrow(/format 99.*newer evidence-bench/);
});

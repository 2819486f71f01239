import { expect, test } from "vitest";
import { paperRun } from "../paper.fixture.ts";
import { syntheticRun } from "../runs.fixture.ts";
import { reportOf, SIX } from "../scenarios.fixture.ts";
import { tableIn, titlesIn } from "./page.fixture.ts";

const unfolded = (page) => page.replace(/<details>.*?<\/details>/gs, "");

test("a plot that would show nothing is left out", async () => {
  const alike = ["a", "b"].map((label) => ({ label, sd: 0.1 }));
  expect(titlesIn(await reportOf(syntheticRun(alike))).join()).not.toContain("against");
  const fixed = syntheticRun([{ label: "theory", sd: 0 }], { truth: null, sweep: { draws: [10, 20] } });
  expect(titlesIn(await reportOf(fixed)).filter((title) => /against|Distribution/.test(title))).toEqual([
    "Mean of logZ against draws",
  ]);
});

test("only the leading quantity has plots unfolded", async () => {
  const sketches = SIX.slice(0, 2).map((sketch) => ({ ...sketch, quantities: ["logZ", "mean"] }));
  const page = await reportOf(syntheticRun(sketches));
  const distributions = (text) => titlesIn(text).filter((title) => title.startsWith("Distribution"));
  expect([page, unfolded(page)].map((text) => distributions(text).length)).toEqual([2, 1]);
});

test("tables have no row that says nothing new", async () => {
  const run = syntheticRun(SIX.slice(2, 4), { sweep: { draws: [10, 20], model: ["a", "b"] } });
  for (const [key, { quantities, diagnostics }] of run.series) {
    if (key.includes("model=b")) quantities.get("logZ").truth.fill(-150);
    diagnostics.get("sampler.rHat").fill(1.001);
  }
  const page = await reportOf(run);
  expect(tableIn(page, "Truth of logZ")).toMatch(/-- \|\n\| a \| -150.25 \| exact \|\n\| b \| -150 \| exact \|\n$/);
  expect(tableIn(page, "Reported and true error of logZ")).not.toContain("laplace");
  expect(tableIn(page, "Chain diagnostics").match(/\| bridge, laplace \| 1.001 \|/g)).toHaveLength(4);
});

test("printed figures that the run leaves out are folded away, with their one reason", async () => {
  const figures = [
    { at: { draws: 5, model: "small" }, value: "1" },
    { at: { draws: 6, model: "small" }, value: "2" },
  ];
  const page = await reportOf(paperRun({ published: [{ table: "9", estimator: "mc", measure: "bias", figures }] }));
  expect(titlesIn(unfolded(page))).not.toContain("Table 9");
  expect(tableIn(page, "Table 9").match(/This run leaves out/g)).toHaveLength(1);
});

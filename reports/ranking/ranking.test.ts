import { expect, test } from "vitest";
import { markersIn, tableIn, titlesIn } from "../html/page.fixture.ts";
import { syntheticRun } from "../runs.fixture.ts";
import { reportOf, terminalOf } from "../scenarios.fixture.ts";

const steady = (label, size, more = {}) => ({ label, sd: 0.1, errors: [size, -size, size, -size], ...more });

function smallRun() {
  const sketches = [
    steady("fragile", 0.01, { failures: 1 }),
    steady("greedy", 0.1, { evaluations: 99_000 }),
    steady("rash", 0.5, { evaluations: 0 }),
    steady("broken", 1, { failures: 4 }),
  ];
  const run = syntheticRun(sketches, { repetitions: 4, sweep: { problem: ["easy"] }, analysis: { ranking: true } });
  for (const cell of run.manifest.cells) cell.budget = 2000;
  return run;
}

test("losses, overspending and narrow intervals are marked wherever an estimator is ranked", async () => {
  const page = await reportOf(smallRun());
  const rows = (title) => tableIn(page, title).replaceAll("\\", "");
  expect(rows("RMSE of logZ")).toContain("| rash | 0.5 |\n| greedy | 0.1‡ |\n| fragile | 0.01* |\n| broken | lost |");
  expect(rows("Coverage")).toContain("| rash | 1 of 1 | 0.00 | 5 | 0.00* |");
  expect(rows("Ranks")).toMatch(/\| broken \| 4 \[4, 4\] .* \| 4 of 4 \|/);
  expect(page).toMatch(/title="RMSE 0.1[^"]*50 times the budget"/);
  const [greedy, rash] = ["greedy", "rash"].map((label) =>
    markersIn(page, "Error against evaluations").find(({ text }) => text.startsWith(label)),
  );
  expect([greedy.x > rash.x, greedy.y > rash.y]).toEqual([true, true]);
  expect(terminalOf(smallRun())).toMatch(/greedy +2 \[\d, \d\] +0\.1 +1 of 1 +0 of 1/);
});

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const crowdedRun = (analysis) =>
  syntheticRun(
    upTo(30).map((index) => ({ label: `method-${index}`, sd: 0.01 * index })),
    { sweep: { dimension: upTo(50) }, repetitions: 5, analysis },
  );

test("50 cells of 30 estimators get a heat map in place of their plots", async () => {
  const page = await reportOf(crowdedRun({}));
  expect(titlesIn(page)).toEqual(expect.arrayContaining(["RMSE of logZ", "Bias and variance of logZ"]));
  expect(page).not.toContain("<svg");
  expect(page.length).toBeLessThan(4e6);
});

test("with a ranking, such a run is told by that alone", async () => {
  const run = crowdedRun({ ranking: true });
  expect((await reportOf(run)).length).toBeLessThan(1e6);
  expect(terminalOf(run).split("\n").length).toBeLessThan(50);
});

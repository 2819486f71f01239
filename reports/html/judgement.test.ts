import { expect, test } from "vitest";
import { judge } from "../../results/judgement/judge.ts";
import { DECLARATIONS, paperRun } from "../paper.fixture.ts";
import { syntheticRun } from "../runs.fixture.ts";
import { reportOf, terminalOf } from "../scenarios.fixture.ts";
import { terminalScoreboard } from "../terminal/scoreboard.ts";
import { legendsIn, markersIn, tableIn, titlesIn } from "./page.fixture.ts";
import { renderScoreboard } from "./scoreboard.ts";

const run = paperRun();
const page = await reportOf(run);

test("printed figures come first, with the paper's digits, ours, the verdict and its note", () => {
  expect(titlesIn(page)[0]).toBe("Table 2");
  const table = tableIn(page, "Table 2");
  expect(table).toContain("| -0.210 | -0.21 | agrees |");
  expect(table).toContain("| 0.50 | 0.21 | differs |");
  expect(table).toMatch(/\| explained \| \(1\) \|.*\(1\) The decimal point is misplaced/s);
  expect(table).toMatch(/\| im † \|.*\\\* \| not-comparable \|.*Leaves out up to 2 repetitions/s);
});

test("only a claim with an unexpected outcome is raised above the tables", () => {
  const header = page.slice(page.indexOf("<header>"), page.indexOf("</header>"));
  expect(header.match(/<li>Unexpectedly.*?</g)).toEqual(["<li>Unexpectedly refuted: laplace is unbiased<"]);
  expect(tableIn(page, "Claims")).toContain("| mc is the better | refuted, as expected |");
  expect(tableIn(page, "Evidence: laplace is unbiased")).toContain("| -0.21 | equals 0 | refuted |");
});

test("models with equal evidence have a log Bayes factor of 0 and a probability of one half", () => {
  expect(tableIn(page, "Models compared along model")).toContain("| 1000 | laplace | large | 0 | 0 | 0.5 | 0.5 |");
});

test("a declared table has its rows and columns, and a panel for what else varies", () => {
  const table = tableIn(page, "Errors: model = large");
  expect(table).toContain("| estimator | draws = 100 | draws = 1000 | draws = 10000 |");
  expect(table).toContain("| laplace | 0.21 | 0.21 | 0.21 |");
});

test("a theory curve meets a result where their values are equal", async () => {
  const curves = [{ label: "Theory", expression: "0.21 * datum.x / 100" }];
  const plot = { title: "Plot", measure: "rmse", estimator: "laplace", at: { model: "small" }, x: "draws", curves };
  const drawn = await reportOf(paperRun({ plots: [plot] }));
  const [{ x, y }] = markersIn(drawn, "Plot");
  const [, startX, startY] = /<path[^>]* d="M([\d.]+),([\d.]+)L[^>]*stroke-dasharray/.exec(drawn) ?? [];
  expect(Math.hypot(Number(startX) - x, Number(startY) - y)).toBeLessThan(0.05);
});

test("estimators and curves each keep their own legend, and a specification gets its table", () => {
  expect(legendsIn(page, "Rates").sort()).toEqual([
    ["Theory for mc", "Printed"],
    ["mc", "im †", "laplace"],
  ]);
  expect(markersIn(page, "Adaptation")).toHaveLength(3);
});

test("a plot that cannot be drawn says why, and the report stands", async () => {
  const [rates, , , adaptation] = DECLARATIONS.plots;
  const plots = [
    { ...adaptation, vegaLite: { ...adaptation.vegaLite, data: { url: "package.json" } } },
    { ...rates, curves: [{ label: "Broken", expression: "require('fs')" }] },
    { ...rates, quantity: "logz" },
  ];
  const drawn = await reportOf(paperRun({ plots }));
  expect(drawn.match(/could not be drawn: .*/g)).toEqual([
    expect.stringContaining("not a URL or a file"),
    expect.stringContaining("Unrecognized function: require"),
    expect.stringContaining("never produced"),
  ]);
  expect(drawn).toContain("Mistakes in the experiment file");
  expect(titlesIn(drawn)).toContain("Bias and variance of logZ");
});

test("the terminal lists figures and claims", () => {
  const text = terminalOf(run);
  expect(text).toMatch(/laplace +RMSE +0\.50 +0\.21 +differs.*Setting: draws=1000, model=small\./s);
  expect(text).toContain("- UNEXPECTEDLY refuted: laplace is unbiased");
});

test("the scoreboard adds up a paper's experiments, links to them and lists what differs", async () => {
  const entry = {
    paper: "first",
    experiment: "a",
    title: "<b>",
    link: "first/a #1/report.html",
    judgement: judge(run),
  };
  const entries = [entry, { ...entry, experiment: "b" }, { ...entry, paper: "second", link: "javascript:alert(1)" }];
  const board = await renderScoreboard(entries);
  expect(tableIn(board, "Published figures by paper")).toMatch(
    /\| first \| 8 \| 2 \| 0 \| 2 \| 2 \| 2 \|.*\n\| second \| 4 \|/,
  );
  expect(tableIn(board, "Claims by paper")).toContain("| first | 2 | 4 | 0 | 2 |");
  expect(tableIn(board, "Figures that differ").match(/\| 0.50 \| 0.21 \|/g)).toHaveLength(3);
  expect(board).toContain('<a href="first/a%20%231/report.html">');
  expect(board).not.toMatch(/href="javascript:|could not be drawn/);
  expect(terminalScoreboard(entries)).toMatch(/^first +8 +2 +0 +2 +2 +2 /m);
});

test("a declared plot of biases is not flattened by one of them", async () => {
  const sketches = [-0.01, 0.01, 300].map((bias) => ({ label: `off by ${bias}`, sd: 0.001, bias }));
  const plots = [{ title: "Plot", measure: "bias", x: "estimator" }];
  const [below, above] = markersIn(await reportOf(syntheticRun(sketches, { analysis: { plots } })), "Plot");
  expect(below.y - above.y).toBeGreaterThan(30);
});

test("a table of coordinates against quantities has a column for each vector", async () => {
  const sketches = [{ label: "a", sd: 0, quantities: ["low[1]", "low[2]", "high[1]", "high[2]"] }];
  const tables = [
    { title: "Limits", measure: "mean", quantity: ["low", "high"], rows: "coordinate", columns: "quantity" },
  ];
  const drawn = await reportOf(syntheticRun(sketches, { truth: 3, analysis: { tables } }));
  expect(tableIn(drawn, "Limits")).toContain(
    "| coordinate | low | high |\n| --: | --: | --: |\n| 1 | 3 | 3 |\n| 2 | 3 | 3 |",
  );
});

test("a vast distance in standard errors has no false digits", () => {
  const claims = [
    { says: "It is small", estimator: "mc", at: { draws: 100, model: "small" }, measure: "bias", below: 1e9 },
  ];
  expect(judge(paperRun({ claims })).claims[0].reason).toContain("It is over 100 standard errors below");
});

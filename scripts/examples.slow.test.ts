import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { execaSync } from "execa";
import { expect, test } from "vitest";
import { mean, variance } from "../numerics/statistics/moments.ts";
import { SEED, scratchFolder } from "../runner/experiments.fixture.ts";
import { packagePath } from "../runner/installation.ts";
import { COIN_LOG_Z, coin, folderWith } from "../runner/modules/modules.fixture.ts";
import { cli } from "./cli.fixture.ts";

/** Where CI is set, a missing language fails its test. */
const lacks = (...command) => !process.env.CI && execaSync(command[0], command.slice(1), { reject: false }).failed;

/** How many of its standard errors the mean lies from zero. */
const score = (values) => Math.abs(mean(values)) / Math.sqrt(variance(values) / values.length);

/** The estimates of each variant of an example, less the truth. */
function errorsOf(example, truth, ...flags) {
  const folder = scratchFolder();
  const file = packagePath("examples", example, "experiment.yaml");
  const { exitCode, stderr } = cli(folder, "run", file, "--out", "out", "--seed", `${SEED}`, ...flags);
  expect(exitCode, stderr).toBe(0);
  const rows = parse(readFileSync(join(folder, "out", "estimates.csv")), { columns: true });
  expect(rows.filter(({ status }) => status !== "ok")).toEqual([]);
  const labels = [...new Set(rows.map(({ estimator }) => estimator))];
  expect(labels).toHaveLength(2);
  const report = readFileSync(join(folder, "out", "report.html"), "utf8");
  for (const label of labels) expect(report).toContain(label);
  return labels.map((label) =>
    rows.filter(({ estimator }) => estimator === label).map((row) => row.estimate - (truth ?? row.truth)),
  );
}

test.each([
  ["modules.md", ["modules/coin.mjs", "modules/prior-mean.mjs", "modules/experiment.yaml"]],
  ["commands.md", ["python/importance.py", "python/experiment.yaml"]],
])("%s prints its examples as they are", (page, files) => {
  const text = readFileSync(packagePath("docs", page), "utf8");
  for (const file of files) expect(text).toContain(readFileSync(packagePath("examples", file), "utf8"));
});

test("the example of modules finds the closed form", () => {
  for (const errors of errorsOf("modules", COIN_LOG_Z)) expect(score(errors)).toBeLessThan(4.5);
});

test.skipIf(lacks("python3", "--version"))("the Python example finds the closed form", () => {
  for (const errors of errorsOf("python", COIN_LOG_Z)) expect(score(errors)).toBeLessThan(4.5);
});

test.skipIf(lacks("Rscript", "-e", 'find.package(c("bridgesampling", "jsonlite"))'))(
  "R's bridgesampling and our bridge have the same errors on the same draws",
  () => {
    const [theirs, ours] = errorsOf("r", undefined, "--repetitions", "60", "--set", "sampler.draws=300");
    expect(score(ours.map((error, index) => error - theirs[index]))).toBeLessThan(4.5);
    expect(score(ours.map((error, index) => error ** 2 - theirs[index] ** 2))).toBeLessThan(4.5);
    // A difference of squares loses its power when one side is wild, and a ratio does not.
    expect(Math.abs(Math.log(variance(ours) / variance(theirs)))).toBeLessThan(4.5 * Math.sqrt(4 / 59));
  },
);

test("the manual's TypeScript module runs on threads, and what modules print stays out of the results", () => {
  const [, text] = /```ts\n(.*?)```/s.exec(readFileSync(packagePath("docs", "modules.md"), "utf8"));
  const path = folderWith({
    "mine.ts": text,
    "coin.mjs": `console.log("chatter"); process.stdout.write("chatter\\n"); ${coin()}`,
    "experiment.yaml": "{ repetitions: 4, target: { module: ./coin.mjs }, estimators: [{ module: ./mine.ts }] }",
  });
  const { exitCode, stdout, stderr } = cli(path("."), "run", "experiment.yaml", "--workers", "2");
  expect(exitCode, stderr).toBe(0);
  expect(readFileSync(path("runs/experiment/estimates.csv"), "utf8").match(/,best-draw,.*,ok/g)).toHaveLength(4);
  expect(stdout).not.toContain("chatter");
  expect(stderr.match(/chatter/g)).toHaveLength(6);
});

test("validate prints each check, and exits with 1 when one fails", () => {
  const path = folderWith({
    "coin.mjs": coin("gradient: () => [1]"),
    "experiment.yaml": "{ target: { module: ./coin.mjs }, estimators: [bridge] }",
  });
  const { exitCode, stdout } = cli(path("."), "validate", "experiment.yaml");
  expect(exitCode).toBe(1);
  expect(stdout).toMatch(/FAILED +the gradient matches differences: entry 1 is 1, not .*\n +ok +the prior draws/);
});

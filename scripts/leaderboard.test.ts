import { appendFileSync, copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { estimators } from "../estimators/catalogue.ts";
import { experimentsNamed } from "../runner/experiment/bundled.ts";
import { sourceFromFile } from "../runner/experiment/source.ts";
import { scratchFolder } from "../runner/experiments.fixture.ts";
import { packagePath } from "../runner/installation.ts";
import { needsOf } from "../samplers/stage.ts";
import { cli } from "./cli.fixture.ts";

/** What every continuous model with a proper prior offers, and what a sampler makes of that. */
const ORDINARY =
  "logDensity logPrior logLikelihood samplePrior posteriorDraws posteriorLikelihoods otherDraws temperedDraws";
const NOT_OF_LOG_Z =
  "aic dic harmonic-tail harmonic-tail-theory thames-theory savage-dickey nse-scaling mc im im-rao-blackwell im-coupled " +
  "imcv imcv-coef parallel-mh mh-within-gibbs unbiased-mcmc";
const SMC_AGAIN = "smc-cess smc-sampler smc-recycle-naive smc-recycle-ess smc-recycle-demix";

test("the leaderboard has every estimator of log Z that needs no setting and only what is ordinary", () => {
  const eligible = estimators.filter((definition) => {
    const { success, data } = definition.options.safeParse({ ...definition.preset?.options });
    return success && needsOf(definition, data).every((need) => ORDINARY.split(" ").includes(need));
  });
  const entries = sourceFromFile(experimentsNamed("leaderboard")[0].file).content.estimators;
  const accounted = [...entries.map((entry) => entry.use ?? entry), ...`${NOT_OF_LOG_Z} ${SMC_AGAIN}`.split(" ")];
  expect(accounted.sort()).toEqual(eligible.map(({ id }) => id).sort());
});

const BRIEFLY = ["--profile", "quick", "--repetitions", "2", "--workers", "1", "--only", "laplace"];

test("one line puts a user's estimator on a copy of it", () => {
  const folder = scratchFolder();
  expect(cli(folder, "init", "leaderboard").exitCode).toBe(0);
  copyFileSync(packagePath("examples", "modules", "prior-mean.mjs"), join(folder, "mine.ts"));
  appendFileSync(join(folder, "experiment.yaml"), "  - module: ./mine.ts\n");
  const { exitCode, stdout, stderr } = cli(folder, "run", "experiment.yaml", ...BRIEFLY, "--only", "mine");
  expect(exitCode, stderr).toBe(0);
  expect(stdout).toMatch(/Ranks at budget = 10000.*\nlaplace +1 .*\nmine +2 /s);
  const rows = parse(readFileSync(join(folder, "runs", "experiment", "ranks.csv")), { columns: true });
  expect(rows[1]).toMatchObject({ estimator: "mine", cells: "13", lost: "0", median_evaluations: "1000" });
});

test("reproduce runs it, and writes no scoreboard of papers", () => {
  const folder = scratchFolder();
  expect(cli(folder, "reproduce", "leaderboard", ...BRIEFLY).stdout).toMatch(/Ranks at .*\nReport: .*report\.html$/s);
  expect(existsSync(join(folder, "runs", "reproduce", "index.html"))).toBe(false);
});

test.each([
  ["leaderbord", /Did you mean "leaderboard"/],
  ["hard-targets", /several experiments.*hard-targets\/nested/],
])("init %s is refused", (name, message) => {
  expect(cli(scratchFolder(), "init", name)).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(message) });
});

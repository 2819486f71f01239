import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../runner/experiments.fixture.ts";
import { cli } from "./cli.fixture.ts";

const FILE = `repetitions: 60
sweep: { spread: [0.10] }
target: { use: gaussian, logZ: -3, covariance: $spread }
sampler: { draws: 2000 }
estimators: [thames]
published:
  - table: Table 1
    figures:
      - { estimator: thames, at: { spread: 0.10 }, measure: mean, value: -3.00 }
claims:
  - { says: THAMES is precise., estimator: thames, measure: rmse, below: 0.1 }
profiles:
  quick: { sampler.draws: 1000 }
`;

test("the verdict follows the published figure, and the exit status the claim", () => {
  const folder = scratchFolder();
  const outcome = (text, ...flags) => {
    writeFileSync(join(folder, "paper.yaml"), text);
    const { exitCode, stdout, stderr } = cli(folder, "run", "paper.yaml", "--workers", "1", ...flags);
    return [
      exitCode,
      exitCode === 2 ? stderr : /^thames .* (agrees|differs|explained|inconclusive)/m.exec(stdout)?.[1],
    ];
  };
  const falseClaim = FILE.replace("below: 0.1", "below: 0.001");

  expect(outcome(FILE)).toEqual([0, "agrees"]);
  expect(outcome(FILE.replace("-3.00", "-3.30"))).toEqual([0, "differs"]);
  expect(outcome(FILE.replace("-3.00", "-3.30, explanation: A misprint."))).toEqual([0, "explained"]);
  expect(outcome(FILE, "--profile", "quick")).toEqual([0, "inconclusive"]);
  expect(outcome(falseClaim)).toEqual([1, "agrees"]);
  expect(cli(folder, "report", join("runs", "paper")).exitCode).toBe(1);
  expect(outcome(falseClaim.replace("0.001", "0.001, expect: refuted"))).toEqual([0, "agrees"]);
  expect(outcome(FILE.replace("rmse", "rmsee"))).toEqual([
    2,
    expect.stringMatching(/paper.yaml:11: .*Did you mean "rmse"/),
  ]);
  expect(outcome(FILE.replace("rmse", "rmse, quantity: mean"))).toEqual([2, expect.stringMatching(/claims\[0\]/)]);
});

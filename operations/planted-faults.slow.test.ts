import { join } from "node:path";
import { expect, test } from "vitest";
import { estimators } from "../estimators/catalogue.ts";
import { SEED, score, scratchFolder, targetOf } from "../runner/experiments.fixture.ts";
import { check } from "./check.ts";

/** The real estimator, with its context or its parsed options tampered with. */
function planted(id, tamper) {
  const real = estimators.find((definition) => definition.id === id);
  return { ...real, run: (...given) => real.run(...tamper(...given)) };
}

/** Under a new seed the sound estimator passes and the faulty one fails. Returns the faulty one's rows. */
async function gate(experiment, sound, faulty) {
  const options = { baseline: join(scratchFolder(), "baseline.json"), workers: 1 };
  const using = (estimator, seed) => ({
    ...experiment,
    seed,
    gate: { falseAlarmRate: 1e-3 },
    estimators: [{ ...sound, ...estimator, label: "tested" }],
  });
  await check(using({}, SEED), { ...options, update: true });
  expect((await check(using({}, SEED + 1), options)).passed).toBe(true);
  const { passed, rows } = await check(using(faulty, SEED + 1), options);
  expect(passed).toBe(false);
  return rows;
}

const change = (row, measure) => row.changes.find((each) => each.measure === measure);

test("the sign misprint of Liu et al. (2024, equation 26) is unbiased, and fails by its spread", async () => {
  // a (F(X) - F(Y)) in place of a (F(Y) - F(X)) is the same as negating a.
  const negated = (chain) => ({ ...chain, acceptances: chain.acceptances.map((each) => -each) });
  const misprinted = planted("imcv", (context, options) => [
    { ...context, shared: (...stage) => negated(context.shared(...stage)) },
    options,
  ]);
  const sound = { use: "imcv", proposal: { use: "fixed", covariance: 1.05 }, draws: 1000 };
  const rows = await gate({ repetitions: 60, target: { use: "gaussian", dimension: 5 } }, sound, { use: misprinted });
  expect(rows.map((row) => change(row, "spread").finding?.kind)).toEqual(new Array(5).fill("regressed"));
});

test("THAMES without its split fails by its bias in 50 dimensions", async () => {
  const [row] = await gate(
    { repetitions: 30, target: { use: "gaussian", dimension: 50 } },
    { use: "thames" },
    { split: false },
  );
  expect(change(row, "bias").finding.kind).toBe("regressed");
});

test("thermodynamic integration without its first interval fails on the oxygen demand data", async () => {
  const ladder = Array.from({ length: 11 }, (_, index) => index / 10);
  const truncated = planted("thermodynamic", (context, options) => [context, { ...options, ladder: ladder.slice(1) }]);
  const experiment = { repetitions: 30, target: "bod", sampler: { draws: 2000, warmUp: 200 } };
  const [row] = await gate(experiment, { use: "thermodynamic", ladder }, { use: truncated });
  expect(change(row, "bias").finding.kind).toBe("regressed");

  // The two sums with exact expectations, and the truth, by independent quadrature.
  const truth = (await targetOf("bod")).truth().logZ.value;
  expect(truth).toBeCloseTo(-18.2875964, 7);
  for (const [when, sum] of [
    ["before", -18.30205],
    ["after", -15.93507],
  ]) {
    expect(
      score({ value: truth + change(row, "bias")[when], mcse: change(row, "spread")[when] / Math.sqrt(30) }, sum),
    ).toBeLessThan(4.5);
  }
});

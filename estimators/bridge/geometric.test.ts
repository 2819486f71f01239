import { expect, test } from "vitest";
import { fromColumns } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { neweyWest } from "../../numerics/statistics/newey-west.ts";
import { measuresOf, SEED, score, seriesOf } from "../../runner/experiments.fixture.ts";
import { GeometricGrid } from "./geometric-grid.ts";

const FAMILY = ["geometric-bridge", "geometric-bridge-min-variance", "geometric-mixture"];
const logZs = async (experiment) =>
  (await seriesOf({ repetitions: 1, ...experiment })).map(({ quantities }) => quantities.get("logZ").estimate[0]);

test("Newey-West is the sum of the lagged covariances under Bartlett's weights", () => {
  const rng = new Random(`${SEED}`);
  const [x, y] = [0, 1].map(() => rng.normals(new Float64Array(100)));
  const lagged = (a, b, lag) =>
    a.slice(lag).reduce((total, value, t) => total + (value - mean(a)) * (b[t] - mean(b)), 0);
  const sum = [1, 2, 3, 4].reduce(
    (total, lag) => total + (1 - lag / 5) * (lagged(x, y, lag) + lagged(y, x, lag)),
    lagged(x, y, 0),
  );
  expect(neweyWest(fromColumns([x, y]), { chains: [100] }).values[1]).toBeCloseTo(sum / 100 ** 2, 14);
});

test("between two unit normals the covariance of the bridges has a closed form", () => {
  const [rng, size, gap, exponents] = [new Random(`${SEED}`), 100_000, 0.5, [0, 0.3, 1]];
  const ratios = (centre) => rng.normals(new Float64Array(size)).map((noise) => gap ** 2 / 2 - gap * (centre + noise));
  const { values } = new GeometricGrid(
    { draws: {}, atPosterior: ratios(0), atProposal: ratios(gap) },
    exponents,
  ).covariance();
  for (const [at, value] of values.entries()) {
    const [v, w] = [exponents[at % 3], exponents[Math.floor(at / 3)]];
    // The largest entry, 0.28, has a standard error of 0.0025.
    expect(
      Math.abs(size * value - (Math.exp(v * w * gap ** 2) + Math.exp((1 - v) * (1 - w) * gap ** 2) - 2)),
    ).toBeLessThan(4.5 * 0.0025);
  }
});

test("the posterior as proposal gives log Z exactly", async () => {
  const estimators = FAMILY.map((use) => ({ use, proposal: { use: "fixed" } }));
  for (const value of await logZs({ target: "gaussian", sampler: { draws: 200 }, estimators }))
    expect(value).toBeCloseTo(0, 10);
});

test("the exponents 1 and 0 are importance sampling and Gelfand-Dey", async () => {
  const proposal = { use: "fitted" };
  const [one, importance, zero, reciprocal] = await logZs({
    target: "gaussian-mean",
    sampler: { draws: 300 },
    estimators: [
      { use: "geometric-bridge", exponent: 1, proposal, shareDraws: true },
      { use: "importance", proposal, shareDraws: true },
      { use: "geometric-bridge", exponent: 0, proposal },
      { use: "gelfand-dey", weight: proposal },
    ],
  });
  expect(one).toBeCloseTo(importance, 10);
  expect(zero).toBeCloseTo(reciprocal, 10);
});

test("a proposal that crosses the posterior's bounds leaves it right", async () => {
  const proposal = { use: "fitted", split: true, coordinates: "original" };
  const target = { use: "unobserved-components", data: { inline: { y: [1, 2] } }, prior: { shape: 3 } };
  const estimators = [{ use: "geometric-bridge", proposal }];
  const [{ bias }] = await measuresOf({ target, sampler: { draws: 2000 }, estimators, repetitions: 30 });
  expect(score(bias)).toBeLessThan(4.5);
});

test("the regression on the state before finds the evidence of a trend of 264 values", async () => {
  const [{ bias }] = await measuresOf({
    target: {
      use: "unobserved-components",
      data: { file: "us-cpi-inflation.csv", response: "inflation" },
      states: "sampled",
    },
    sampler: { draws: 2000 },
    estimators: [{ use: "bridge", proposal: { use: "state-regression" }, countAs: "first-lag" }],
    repetitions: 10,
  });
  expect(score(bias)).toBeLessThan(6);
  expect(bias.mcse).toBeLessThan(0.03);
});

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, onTestFinished, test } from "vitest";
import { writeRanks } from "../csv/ranks.ts";
import { judge } from "../judgement/judge.ts";
import { checkReferences } from "../judgement/references.ts";
import { logZ, normals, runOf } from "../run.fixture.ts";
import { frontierOf } from "./frontier.ts";

const SEED = process.env.TEST_SEED ?? "1";

const judged = (cells, ranking = true) => judge(runOf(cells, { analysis: { ranking } }));
const standings = (cells) => judged(cells).ranking.leagues[0].standings;
const byName = (cells) => Object.fromEntries(standings(cells).map((each) => [each.estimator, each]));
const order = (variants, more = {}) => standings([{ variants, ...more }]).map(({ estimator }) => estimator);
/** Errors of one size, and of alternate signs. */
const erring = (size, more = {}, count = 10) => ({
  ...logZ(
    Array.from({ length: count }, (_, at) => (at % 2 ? size : -size)),
    0,
  ),
  ...more,
});

test("a rank is the place of the mean of the ranks in the cells, and ties share", () => {
  const sizes = [
    { a: 1, b: 2, c: 3, d: 3 },
    { a: 2, b: 1, c: 4, d: 3 },
    { a: 1, b: 9, c: 2, d: 3 },
  ];
  const cells = sizes.map((row, cell) => ({
    axes: { cell },
    variants: Object.fromEntries(Object.entries(row).map(([label, size]) => [label, erring(size)])),
  }));
  const { a, b, c, d } = byName(cells);
  expect(c.scores.map(({ rank }) => rank)).toEqual([3.5, 4, 2]);
  expect([a, b, c, d].map(({ meanRank }) => meanRank.value)).toEqual([4 / 3, 7 / 3, 9.5 / 3, 9.5 / 3]);
  expect([a, b, c, d].map(({ rank }) => rank.value)).toEqual([1, 2, 3, 3]);
  expect(b).toMatchObject({ rank: { low: 2, high: 2 }, medianRmse: 2, worstRmse: 9 });
});

test("failures, non-positive estimates and cells that are skipped all count against an estimator", () => {
  const signed = (sign) => logZ(new Array(10).fill(0), 0, { sign: [sign, sign, 1, 1, 1, 1, 1, 1, 1, 1] });
  const failures = Object.fromEntries(Array.from({ length: 10 }, (_, at) => [at, "Singular"]));
  const variants = {
    broken: { length: 10, failures },
    negative: signed(-1),
    zero: signed(0),
    fragile: { ...logZ([Number.NaN, ...new Array(9).fill(0)], 0), failures: { 0: "Singular" } },
    poor: erring(50),
  };
  const ranked = standings([{ variants }]);
  expect(ranked.map(({ estimator, rank, lost }) => [estimator, rank.value, lost])).toEqual([
    ["poor", 1, 0],
    ["fragile", 2, 1],
    ["negative", 3, 2],
    ["zero", 3, 2],
    ["broken", 5, 10],
  ]);
  // The one failure is missing from 0.9^10 = 35% of the resamples.
  expect(ranked[1]).toMatchObject({ rank: { low: 1 }, medianRmse: Infinity });

  const { picky } = byName([
    { axes: { cell: 1 }, variants: { picky: erring(1), steady: erring(2) } },
    { axes: { cell: 2 }, variants: { steady: erring(2) } },
  ]);
  expect(picky.scores.map(({ rank }) => rank)).toEqual([1, 2]);
});

test("overspending is marked and handicapped by its square root, and thrift earns nothing", () => {
  const spending = (size, own, shared = 0) =>
    erring(size, { ownCost: { densities: own }, sharedCost: { gradients: shared } });
  const variants = { above: spending(3.1, 10), greedy: spending(1, 500, 400), below: spending(2.9, 105) };
  expect(order(variants, { budget: 100 })).toEqual(["below", "greedy", "above"]);
  expect(order(variants)).toEqual(["greedy", "below", "above"]);
  expect(standings([{ variants, budget: 100 }]).map(({ overspentCells }) => overspentCells)).toEqual([0, 1, 0]);
});

test("the bootstrap keeps the pairing, within a cell and between cells", () => {
  const errors = normals(`paired ${SEED}`, 30);
  const larger = errors.map((error) => 1.01 * error);
  const rankOf = (other) => byName([{ variants: { a: logZ(errors, 0), b: logZ(other, 0) } }]).a.rank;
  expect(rankOf(larger)).toEqual({ value: 1, low: 1, high: 1 });
  expect(rankOf(larger.toReversed())).toEqual({ value: 1, low: 1, high: 2 });

  const [left, right] = [logZ(errors, 0), logZ(larger.toReversed(), 0)];
  const mirrored = byName([
    { axes: { cell: 1 }, variants: { a: left, b: right } },
    { axes: { cell: 2 }, variants: { a: right, b: left } },
  ]);
  expect(mirrored.a.meanRank).toEqual({ value: 1.5, low: 1.5, high: 1.5 });
});

test("intervals hold the true rank about as often as they say", () => {
  const [trials, spreads] = [60, [1, 1.1, 1.25, 1.6]];
  const hits = Array.from({ length: trials }, (_, trial) => {
    const variants = spreads.map((spread, at) => [at, logZ(normals(`${SEED} ${trial} ${at}`, 25, 0, spread), 0)]);
    const ranked = standings([{ variants: Object.fromEntries(variants) }]);
    return ranked.map(({ estimator, rank }) => rank.low <= Number(estimator) + 1 && Number(estimator) + 1 <= rank.high);
  }).flat();
  expect(hits.filter(Boolean).length / hits.length).toBeGreaterThan(0.95 - 3 * Math.sqrt((0.95 * 0.05) / trials));
});

test("many repetitions are resampled in batches, and one gives no interval", () => {
  const variants = { a: logZ(normals(`a ${SEED}`, 5000), 0), b: logZ(normals(`b ${SEED}`, 5000, 0, 1.2), 0) };
  expect(byName([{ variants }]).b.rank).toEqual({ value: 2, low: 2, high: 2 });
  const single = byName([{ variants: { a: logZ([1], 0), b: { ...logZ([2], 0), deterministic: true } } }]);
  expect(single.b).toMatchObject({ rank: { value: 2, low: Number.NaN, high: Number.NaN }, repetitions: 1 });
});

test("intervals are too narrow when the binomial tail is under 1%", () => {
  const missing = (misses) =>
    logZ(
      Array.from({ length: 20 }, (_, at) => (at < misses ? 4 : 0)),
      0,
      { stdError: 0.5 },
    );
  // Of 20 honest intervals, 4 or more miss with probability 0.0159, and 5 or more with 0.0026.
  const { mixed, silent } = byName([
    { axes: { cell: 1 }, variants: { mixed: missing(4), silent: erring(1, {}, 20) } },
    { axes: { cell: 2 }, variants: { mixed: missing(5), silent: erring(1, {}, 20) } },
  ]);
  expect(mixed.scores.map(({ audit }) => audit.isTooNarrow)).toEqual([false, true]);
  expect(mixed.scores[1].audit.errorRatio).toBeCloseTo(4, 12);
  expect(mixed.honesty).toMatchObject({ coverage: 31 / 40, narrowCells: 1, auditedCells: 2 });
  expect(silent.honesty).toBeUndefined();
});

const costing = (size, densities) => erring(size, { ownCost: { densities } });
const TWO_BUDGETS = [
  { axes: { budget: 10 }, variants: { a: costing(4, 10), b: costing(3, 10), quick: costing(8, 1) } },
  { axes: { budget: 99 }, variants: { a: costing(1, 99), b: costing(3, 99), quick: costing(9, 1) } },
];

test("each value of `per` has its own ranks, and the frontier runs through them all", () => {
  const { ranking } = judged(TWO_BUDGETS, { per: "budget" });
  const frontier = frontierOf(ranking, "evaluations").map(({ estimator, medianRmse }) => [estimator, medianRmse]);
  expect(frontier).toEqual([
    ["quick", 8],
    ["b", 3],
    ["a", 1],
  ]);
  const folder = mkdtempSync(join(tmpdir(), "ranks-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeRanks(ranking, join(folder, "ranks.csv"));
  const rows = parse(readFileSync(join(folder, "ranks.csv")), { columns: true });
  expect(rows.map(({ budget, estimator, rank }) => `${budget} ${estimator} ${rank}`)).toEqual([
    "10 b 1",
    "10 a 2",
    "10 quick 3",
    "99 a 1",
    "99 b 2",
    "99 quick 3",
  ]);
});

test("yardsticks, estimators of other things and cells with no truth are left out", () => {
  const other = { quantities: { mean: { estimate: new Array(10).fill(0), truth: 0 } } };
  const run = runOf(
    [
      { axes: { cell: 1 }, variants: { oracle: erring(0), a: erring(1), other } },
      { axes: { cell: 2 }, variants: { a: logZ(new Array(10).fill(0)) } },
    ],
    { analysis: { ranking: true } },
  );
  run.manifest.cells[0].variants[0].yardstick = true;
  expect(judge(run).ranking).toMatchObject({ unranked: ["cell=2"], leagues: [{ standings: [{ estimator: "a" }] }] });
});

test("a quantity or an axis that is not there is a mistake in the file", () => {
  const messageOf = (...given) => judged(...given).mistakes[0].message;
  expect(messageOf(TWO_BUDGETS, { quantity: "mean" })).toContain("No estimator gave one number named mean");
  expect(messageOf([{ variants: { a: logZ([1, 2]) } }])).toContain("no truth of logZ");
  const layout = { axes: [{ name: "budget", values: [10] }], labels: ["a"] };
  expect(checkReferences({ ranking: { per: "budgte" } }, layout)).toMatchObject([{ path: ["ranking", "per"] }]);
});

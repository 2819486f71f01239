import { expect, test } from "vitest";
import { sum } from "../../numerics/statistics/moments.ts";
import { logZ, normals, runOf } from "../run.fixture.ts";
import { judge } from "./judge.ts";

/** 100 values with exactly this mean, and an MCSE of exactly `mcse`. */
const around = (centre, mcse) =>
  Array.from({ length: 100 }, (_, at) => centre + (at % 2 ? 1 : -1) * mcse * Math.sqrt(99));
const ours = logZ(around(10, 0.1), 10);
const exact = (value) => ({ ...logZ([value]), deterministic: true });

function judged(figure, a = ours, { cell = {}, measures = {} } = {}) {
  const published = [{ table: 1, estimator: "a", measure: "mean", figures: [figure] }];
  return judge(runOf([{ axes: { size: 0.1 }, variants: { a }, ...cell }], { analysis: { published, measures } }));
}

const verdictOf = (...given) => judged(...given).figures[0].verdict;

test.each([
  ["unstated repetitions take our own error", {}, 3 * Math.hypot(0.1, 0.1)],
  ["stated ones take our spread at that number", { repetitions: 25 }, 3 * Math.hypot(0.1, 0.2)],
  ["one run takes our standard deviation", { repetitions: "1" }, 3 * Math.hypot(0.1, 1)],
  ["a printed standard error is used", { standardError: 0.5 }, 3 * Math.hypot(0.1, 0.5)],
  ["a printed deviation is divided by √n", { standardDeviation: "2.0", repetitions: 16 }, 3 * Math.hypot(0.1, 0.5)],
])("%s", (_, keys, reach) => {
  expect(verdictOf({ ...keys, value: (10 + reach - 0.002).toFixed(3) })).toBe("agrees");
  expect(verdictOf({ ...keys, value: (10 + reach + 0.002).toFixed(3) })).toBe("differs");
});

test("the last printed digit sets the rounding", () => {
  expect(["0.1", "0.10", "1.0e-1", "1e-1"].map((value) => verdictOf({ value }, exact(0.13)))).toEqual([
    "agrees",
    "differs",
    "differs",
    "agrees",
  ]);
  expect(verdictOf({ value: 0.3 }, exact(0.35))).toBe("agrees");
});

test("an interval gives the paper's error, and a bound has one side", () => {
  // The half-width 1.96 is a standard error of 1, so the reach is 3.015.
  expect(verdictOf({ interval: ["11.04", "14.96"] })).toBe("agrees");
  expect(verdictOf({ interval: ["11.09", "15.01"] })).toBe("differs");
  expect([{ below: 0.5 }, { above: 0.5 }, { below: 0.49 }].map((bound) => verdictOf(bound, exact(0.495)))).toEqual([
    "agrees",
    "differs",
    "differs",
  ]);
});

test("a magnitude's interval is measured on the log scale, and what lies inside an interval agrees", () => {
  const measures = { size: { use: "meanAbsoluteError" } };
  const verdictAt = (size, figure) =>
    verdictOf({ measure: "size", ...figure }, { ...logZ([size], 0), deterministic: true }, { measures });
  // Three standard errors are 3 / 1.96 of the way to an end, in logs: 0.25 / 25^1.53 = 0.00181, and 0.25 × 2^1.53 = 0.722.
  const lopsided = { value: "0.2500", interval: [0.01, 0.5] };
  const verdicts = [0.0017, 0.0019, 0.02, 0.71, 0.73].map((size) => verdictAt(size, lopsided));
  expect(verdicts).toEqual(["differs", "agrees", "agrees", "agrees", "differs"]);
  expect(verdictAt(1e-9, { value: "0.2500", interval: [-0.01, 0.5] })).toBe("agrees");
  // At this level the ends are 3.9 standard errors out.
  const wide = { interval: ["1.000", "3.000"], level: 0.9999 };
  expect([2.99, 3.01].map((value) => verdictOf(wide, exact(value)))).toEqual(["agrees", "differs"]);
});

test("an error too wide to tell comes first, and the reason still gives the gap", () => {
  const [{ verdict, reason }] = judged({ value: "11.000", standardError: "1e-9" }).figures;
  expect(verdict).toBe("inconclusive");
  expect(reason).toMatch(/over 3 times the paper's error.* 10\.0 combined standard errors lower/);
});

test("ranges agree when they overlap", () => {
  const a = { quantities: { "mean[1]": { estimate: around(1, 0.01) }, "mean[2]": { estimate: around(5, 0.01) } } };
  const measures = { span: { overCoordinates: "range" } };
  const ranges = [
    [2, 3],
    [4, 90],
    ["5.03", 9],
    ["5.06", 9],
    ["0.1", "0.8"],
  ];
  const verdicts = ranges.map((range) => verdictOf({ measure: "span", range }, a, { measures }));
  expect(verdicts).toEqual(["agrees", "agrees", "inconclusive", "differs", "differs"]);
});

test("a variance a hundred times ours differs, and so does one a hundredth of it", () => {
  const a = logZ(normals("variance", 30));
  const verdicts = ["0.01", "1.00", "100.00"].map((value) =>
    verdictOf({ measure: "variance", value, repetitions: 10 }, a),
  );
  expect(verdicts).toEqual(["differs", "agrees", "differs"]);
});

test("an explanation turns only `differs`, and only into `explained`", () => {
  const explanation = "A misprint.";
  expect(judged({ value: 20, explanation }).figures[0]).toMatchObject({ verdict: "explained", note: explanation });
  expect(judged({ value: 10, explanation }).figures[0]).toMatchObject({ verdict: "agrees", note: undefined });
});

test("other settings, missing cells and stand-in data give no verdict on the figure", () => {
  expect(verdictOf({ value: 10, at: { size: "0.10" } })).toBe("agrees");
  expect(verdictOf({ value: 10, at: { size: 0.2 } })).toBe("inconclusive");
  expect(verdictOf({ value: 10, estimator: "b" })).toBe("inconclusive");
  expect(verdictOf({ value: 10 }, { ...ours, atPaperSettings: false })).toBe("inconclusive");
  expect(verdictOf({ value: 10 }, ours, { cell: { missingData: "uk.csv" } })).toBe("not-comparable");
  expect(verdictOf({ value: 10, notComparable: "The authors' own draw." })).toBe("not-comparable");
});

test("each kind of measure has its rule for an error too wide to tell", () => {
  const covering = logZ(around(0, 1).slice(0, 10), 9, { stdError: 1 });
  expect(verdictOf({ value: "10.00", repetitions: 1000 })).toBe("inconclusive");
  expect(verdictOf({ value: "10", repetitions: 1000 })).toBe("agrees");
  expect(verdictOf({ value: "10.00" }, logZ([9, 10, 11]))).toBe("inconclusive");
  expect(verdictOf({ measure: "mse", value: "1.00" }, logZ([0, 0, 0, 0, 0, 0, 0, 0, 3], 0))).toBe("inconclusive");
  expect(verdictOf({ measure: "coverage", value: "0.50" }, covering)).toBe("inconclusive");
});

test("a quantity that was never produced is a mistake that no note excuses", () => {
  const { figures, mistakes } = judged(
    { value: 10, quantity: "logz", explanation: "No." },
    { ...ours, atPaperSettings: false },
  );
  expect(figures[0].verdict).toBe("differs");
  expect(mistakes).toEqual([{ path: ["published", 0, "figures", 0], message: expect.stringContaining('mean "logZ"') }]);
  expect(judged({ value: 0, measure: "bias" }, logZ(around(0, 1))).mistakes).toHaveLength(1);
  expect(verdictOf({ value: 10 }, { length: 1, failures: { 0: "singular" } })).toBe("differs");
});

test("a row runs along an axis, and a figure that names no one cell is a mistake", () => {
  const cells = [1, 2, 3].map((size) => ({ axes: { size }, variants: { a: logZ(around(size, 0.01), 7) } }));
  const figures = [
    {
      estimator: "a",
      measure: "mean",
      along: { size: [3, 2, 1] },
      values: ["3.0", null, { value: 2, standardError: 0.1 }],
    },
    { measure: "truth", value: 7 },
    { estimator: "a", measure: "mean", value: 1 },
  ];
  const judgement = judge(runOf(cells, { analysis: { published: [{ table: "Table 1", figures }] } }));
  expect(judgement.figures).toMatchObject([
    { setting: "size=3", published: "3.0", verdict: "agrees" },
    { setting: "size=1", published: "2 (se 0.1)", verdict: "differs" },
    { verdict: "agrees" },
    { verdict: "differs" },
  ]);
  expect(judgement.mistakes).toMatchObject([{ message: expect.stringContaining("matches 3 results") }]);
});

test("right figures differ no more often than chance is said to predict", () => {
  const judgements = Array.from({ length: 1500 }, (_, trial) => {
    const paper = normals(`paper/${trial}`, 20);
    const centre = sum(paper) / 20;
    const values = [centre, sum(paper.map((x) => (x - centre) ** 2)) / 19].map((value) => value.toFixed(6));
    return judged(
      { along: { measure: ["mean", "variance"] }, values, repetitions: 20 },
      logZ(normals(`ours/${trial}`, 20)),
    );
  });
  const observed = judgements.flatMap(({ figures }) => figures).filter(({ verdict }) => verdict === "differs").length;
  const expected = sum(judgements.map(({ expectedChanceDiffers }) => expectedChanceDiffers));
  expect(observed).toBeLessThan(expected + 3 * Math.sqrt(expected));
  expect(observed).toBeGreaterThan(expected / 3);
});

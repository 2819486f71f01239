import { expect, test } from "vitest";
import { logZ, normals, runOf } from "../run.fixture.ts";
import { summarise } from "./summarise.ts";

const summaryOf = (variants, manifest?) => summarise(runOf([{ variants }], manifest));
const figuresOf = (variant) => summaryOf({ variant }).variants[0].quantities[0];
const close = (value) => expect.closeTo(value, 9);

test("measures each estimate against its own repetition's truth", () => {
  // The errors are -1, 0, 2 and 3.
  const figures = figuresOf(logZ([9, 20, 32, 43], [10, 20, 30, 40], { stdError: [1, 1, 1, 2] }));
  expect(figures).toMatchObject({
    truth: 25,
    truthVaries: true,
    mean: { value: 26 },
    bias: { value: 1, mcse: close(Math.sqrt(10 / 3 / 4)) },
    variance: { value: close(10 / 3) },
    rmse: { value: close(Math.sqrt(3.5)), mcse: close(Math.sqrt(49 / 3 / 4) / (2 * Math.sqrt(3.5))) },
    meanAbsoluteError: { value: 1.5 },
    medianAbsoluteError: { value: 1.5 },
    reportedError: { value: 1.25 },
    coverage: { value: 0.75, mcse: close(0.25) },
  });
});

test("an estimator's own interval takes the place of its standard error", () => {
  const more = { stdError: 10, low: [-1, 0.5, Number.NaN], high: [Infinity, 2, Number.NaN] };
  expect(figuresOf(logZ([1, 1, 1], 0, more)).coverage.value).toBeCloseTo(2 / 3);
});

test("a common reference truth adds its error to the bias and the RMSE, but not to the mean or the variance", () => {
  const [exact, reference] = [0, 0.5].map((truthError) => figuresOf(logZ([99, 101, 103], 1, { truthError })));
  expect(reference.bias.mcse).toBeCloseTo(Math.sqrt(4 / 3 + 0.25), 9);
  expect(reference.rmse.mcse).toBeCloseTo(Math.hypot(exact.rmse.mcse, 0.5), 3);
  expect(reference.mean).toEqual(exact.mean);
  expect(reference.variance.mcse).toBeCloseTo(exact.variance.mcse, 9);
});

test("the noise of a truth that is redrawn is counted once, and warned of", () => {
  const variant = logZ(new Array(4000).fill(0), normals("truth", 4000), { truthError: 1 });
  expect(figuresOf(variant).bias.mcse * Math.sqrt(4000)).toBeCloseTo(1, 1);
  expect(summaryOf({ variant }).warnings).toEqual([expect.stringContaining("reference truth")]);
});

test("zero and negative estimates leave the log scale and stay in the relative one", () => {
  const estimate = [-8000, -8000 + Math.log(3), -8000 + Math.log(2), -Infinity];
  const { variants, warnings } = summaryOf({ signed: logZ(estimate, -8000, { sign: [1, 1, -1, 0] }) });
  expect(variants[0].quantities[0]).toMatchObject({
    nonPositive: 2,
    bias: { value: close(Math.log(3) / 2) },
    relative: { bias: { value: close(-0.5) }, rmse: { value: close(Math.sqrt(14 / 4)) } },
  });
  expect(warnings).toEqual([expect.stringContaining("2 of the run's 4 estimates came out zero or negative")]);
});

test("relative measures survive errors of hundreds of nats", () => {
  const around = (error) => logZ([error, error + Math.log(3)], 0);
  const { rmse } = figuresOf(around(500)).relative;
  expect(Math.log(rmse.value)).toBeCloseTo(500 + Math.log(5) / 2, 9);
  expect(rmse.mcse / rmse.value).toBeCloseTo(0.4, 9);
  const { variants } = summaryOf({ low: around(-900), lower: around(-901) }, { versus: "low" });
  expect(variants[1].quantities[0].relative.vrf.value).toBeCloseTo(Math.exp(2), 9);
});

test("a VRF uses the repetitions where both succeeded, and its cost includes shared stages", () => {
  const { variants, warnings } = summaryOf(
    {
      plain: { ...logZ([2, 4, 6, 1000], 0), sharedCost: { densities: 10 } },
      better: {
        ...logZ([1, 3, 2, Number.NaN], 0),
        failures: { 3: "no inverse" },
        ownCost: { densities: 20, gradients: 10 },
        sharedCost: { densities: 10 },
      },
      constant: logZ([1, 1, 1, 1], 0),
    },
    { versus: "plain" },
  );
  const [plain, better, constant] = variants.map(({ quantities }) => quantities[0]);
  expect(plain.vrf).toEqual({ value: 1, low: 1, high: 1 });
  expect(better).toMatchObject({ bias: { value: 2 }, vrf: { value: close(4) }, costAdjustedVrf: { value: close(1) } });
  expect(constant.vrf.value).toBe(Infinity);
  expect(variants[1]).toMatchObject({ repetitions: 4, failed: 1, failures: [{ example: { repetition: 4 } }] });
  expect(warnings).toEqual([expect.stringMatching(/^1 of the 4 estimates by better failed.*no inverse/)]);
  expect(
    summaryOf({ a: logZ([1, 1]), b: logZ([2, 2]) }, { versus: "a" }).variants[1].quantities[0].vrf,
  ).toBeUndefined();
});

test("one repetition has no error to report, unless the variant is deterministic", () => {
  expect(figuresOf(logZ([3], 1))).toMatchObject({ bias: { value: 2, mcse: Number.NaN }, variance: undefined });
  const fixed = { ...logZ([3], 1), deterministic: true };
  const { variants, warnings } = summaryOf({ fixed, random: logZ([1, 2, 3], 1) }, { versus: "random" });
  expect(variants[0].repetitions).toBe(1);
  expect(variants[0].quantities[0]).toMatchObject({
    bias: { value: 2, mcse: 0 },
    variance: { value: 0, mcse: 0 },
    vrf: { value: Infinity },
  });
  expect(warnings).toEqual([]);
});

test("without a truth, the mean and the variance describe the estimate", () => {
  expect(figuresOf(logZ([1, 2, 3]))).toMatchObject({ mean: { value: 2 }, variance: { value: 1 }, bias: undefined });
});

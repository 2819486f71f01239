import { describe, expect, test } from "vitest";
import { fromRows, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { SEED, seriesOf } from "../../runner/experiments.fixture.ts";
import { chainsFrom } from "./contrastive-divergence.ts";
import { batchesWithin, gradientEstimatorFor, gradientMethodOptions } from "./gradient-methods.ts";
import { machineOf } from "./machine.ts";
import { tinyParameters } from "./parameters.ts";
import { hiddenWeighting, leaveOneOutShares, mixtureWeighting, visibleWeighting } from "./population-divergence.ts";
import { meanStatistics, visibleStatistics } from "./statistics.ts";

const rng = new Random(`${SEED}`);
const tiny = machineOf(tinyParameters(6, 4));
const copies = (count) => fromRows(Array(count).fill([1, 0, 1, 1, 0, 0]));
const estimatorFor = (settings, observe) => gradientEstimatorFor(gradientMethodOptions.parse(settings), observe);

// By enumeration in an independent implementation: log Z, and the model's E[v₁ h₁].
const LOG_Z = 7.113378078206543;
const FIRST_STATISTIC = 0.496644918625386;

function expectMean(values, expected, largestError) {
  const stdError = standardDeviation(values) / Math.sqrt(values.length);
  expect(stdError).toBeLessThan(largestError);
  expect(Math.abs(mean(values) - expected)).toBeLessThan(4.5 * stdError);
}

/** What `count` successive estimates take the model's statistic at this position to be. */
function modelStatistics(estimate, machine, batch, count, position = 0) {
  const ofBatch = visibleStatistics(machine, batch)[position];
  return Array.from({ length: count }, () => ofBatch - estimate(machine, batch, rng)[position]);
}

describe("Population-CD", () => {
  test.each([
    ["visible", visibleWeighting],
    ["hidden", hiddenWeighting],
    ["mixture", mixtureWeighting(7)],
  ])("the %s weights are unbiased for Z, and for Z times the model's statistics", (_, weigh) => {
    const batch = copies(500);
    const sums = Array.from({ length: 60 }, () => {
      const { visible, hidden, logWeights } = weigh(tiny, chainsFrom(tiny, batch, 1, rng), rng);
      const ratios = logWeights.map((logWeight) => Math.exp(logWeight - LOG_Z));
      return { ratio: mean(ratios), statistic: meanStatistics(visible, hidden, ratios)[0] / batch.rows };
    });
    expectMean(
      sums.map(({ ratio }) => ratio),
      1,
      0.03,
    );
    expectMean(
      sums.map(({ statistic }) => statistic),
      FIRST_STATISTIC,
      0.012,
    );
  });

  test("two chains have the bias that enumeration gives", () => {
    const statistics = modelStatistics(estimatorFor({ method: "pop-cd" }), tiny, copies(2), 8000);
    expectMean(statistics, 0.5549396976751049, 0.004);
  });

  test.each([
    ["one chain is CD", { method: "pop-cd" }, { method: "cd" }, 1],
    ["a mixture of one is the plain proposal", { method: "pop-cd-mixture", proposals: 1 }, { method: "pop-cd" }, 9],
  ])("%s", (_, settings, same, size) => {
    const [left, right] = [settings, same].map((each) =>
      estimatorFor({ ...each, sweeps: 3 })(tiny, copies(size), rng.fork("same")),
    );
    for (const [index, slope] of left.entries()) expect(slope).toBeCloseTo(right[index], 12);
  });

  test.each(["pop-cd", "pop-cd-hidden", "pop-cd-mixture"])("without coupling, every weight of %s is Z", (method) => {
    const free = tiny.with({ ...tiny, weights: zeros(6, 4) });
    const logZ = [...free.visibleBias, ...free.hiddenBias].reduce((sum, bias) => sum + Math.log1p(Math.exp(bias)), 0);
    const seen = [];
    estimatorFor({ method }, (logWeights) => seen.push(...logWeights))(free, copies(13), rng);
    expect(seen).toEqual(Array(13).fill(expect.closeTo(logZ, 12)));
  });

  test("leaving one out follows equation 9, even when one weight dominates", () => {
    const shares = leaveOneOutShares(Float64Array.of(1, 2, 5).map((weight) => Math.log(weight) + 1000));
    expect([...shares]).toEqual([1 / 7, 2 / 6, 5 / 3].map((ratio) => expect.closeTo((2 / 3) * ratio, 10)));
    expect(Math.log(leaveOneOutShares(Float64Array.of(0, 100, 0))[1])).toBeCloseTo(100 - Math.log(3), 10);
    expect(() => leaveOneOutShares(Float64Array.of(0))).toThrow("at least two");
  });
});

describe("parallel tempering", () => {
  test("has the model's statistics", () => {
    const estimate = estimatorFor({ method: "parallel-tempering", intervals: 2, warmUp: 20 });
    expectMean(modelStatistics(estimate, tiny, copies(200), 50), FIRST_STATISTIC, 0.008);
  });

  test("crosses between two equal modes, where a persistent chain stays in one", () => {
    const bias = new Float64Array(4).fill(-12);
    const twoModes = machineOf({ weights: fromRows(Array(4).fill([6, 6, 6, 6])), visibleBias: bias, hiddenBias: bias });
    const firstPixel = (method) => modelStatistics(estimatorFor({ method }), twoModes, zeros(200, 4), 30, 16);
    expectMean(firstPixel("parallel-tempering"), 0.5, 0.05);
    expect(mean(firstPixel("pcd"))).toBeLessThan(0.01);
  });
});

test.each(gradientMethodOptions.shape.method.unwrap().options)(
  "the cost of %s is what its budget assumes",
  (method) => {
    const settings = { ...gradientMethodOptions.parse({ method, sweeps: 2, warmUp: 7 }), batch: 4 };
    const meter = { densities: 0 };
    const estimate = gradientEstimatorFor(settings);
    for (let done = 0; done < 3; done++) estimate(machineOf(tiny, meter), copies(4), rng);
    expect([0, 1].map((less) => batchesWithin(meter.densities - less, settings))).toEqual([3, 2]);
  },
);

test.each([false, true])("with redraw: %s, repetitions have a machine each or share one", async (redraw) => {
  const [series] = await seriesOf({
    repetitions: 2,
    target: {
      use: "rbm",
      machine: { train: { hidden: 2, method: "pop-cd", updates: 3, redraw } },
      data: { simulate: { pattern: "bars-and-stripes", side: 2 } },
    },
    estimators: ["pop-cd"],
  });
  expect(new Set(series.quantities.get("logZ").truth).size).toBe(redraw ? 2 : 1);
});

import { expect, test } from "vitest";
import { seriesOf } from "../../runner/experiments.fixture.ts";
import { FIVE_MEANS } from "../../targets/mixtures/five-modes.fixture.ts";

test("from one of five modes gramis finds them all, and o-pmc stays (Elvira et al. 2023, table 4)", async () => {
  const box = [
    [13, 15],
    [-8, -6],
  ];
  const common = { start: { box }, scale: 1, iterations: 20, warmUp: 10 };
  const series = await seriesOf({
    repetitions: 10,
    target: { use: "generalised-gaussian-mixture", components: FIVE_MEANS.map((mean) => ({ mean })) },
    estimators: [
      { use: "gramis", ...common, repulsion: 1, repulsionLimit: "none" },
      { use: "o-pmc", ...common },
    ],
  });
  const [repelled, stuck] = series.map(
    ({ quantities }) => quantities.get("logZ").estimate.reduce((total, logZ) => total + Math.expm1(logZ) ** 2, 0) / 10,
  );
  expect(repelled).toBeLessThan(0.005);
  expect(stuck).toBeCloseTo(0.64, 3);
});

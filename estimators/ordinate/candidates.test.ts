import { expect, test } from "vitest";
import { measuresOf, score } from "../../runner/experiments.fixture.ts";

test("a kernel of width h at the mode of a normal overstates Z by √(1 + h²)", async () => {
  const estimators = [[[0]], [[0], [0]]].map((at) => ({ use: "candidate-kde", at, width: 0.8 }));
  const [one, two] = await measuresOf({ target: "gaussian", sampler: { draws: 1000 }, repetitions: 30, estimators });
  expect(score(one.bias, Math.log(1.64) / 2)).toBeLessThan(4.5);
  expect(two.bias.value).toBeCloseTo(one.bias.value, 10);
});

test("Chib-Jeliazkov, by a walk or an independent proposal, and the general bridges find the evidence of BOD", async () => {
  const estimators = [
    { use: "chib-jeliazkov", fit: "best-draw" },
    { use: "chib-jeliazkov", fit: "best-draw", proposal: { use: "prior" } },
    { use: "general-bridge", through: "constant" },
    { use: "general-bridge", power: 3, logRatio: -18 },
  ];
  const target = { use: "bod", truth: { logZ: -18.2875964 } };
  const sampler = { use: "prior-metropolis", draws: 4000 };
  for (const { bias, variance } of await measuresOf({ target, sampler, repetitions: 20, estimators })) {
    expect(Math.abs(bias.value)).toBeLessThan(4.5 * bias.mcse + variance.value / 2);
    expect(bias.mcse).toBeLessThan(0.1);
  }
});

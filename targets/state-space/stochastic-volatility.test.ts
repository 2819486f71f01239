import { expect, test } from "vitest";
import { measuresOf, score } from "../../runner/experiments.fixture.ts";

test.each(["normal", "student"])(
  "with %s noise, bridging from the Gibbs draws agrees with the mean over the prior",
  async (noise) => {
    const target = {
      use: "stochastic-volatility",
      noise,
      data: { inline: { y: [0.4, -1.5, 0.1, 2.2] } },
      prior: { coefficientVariance: 1, levelVariance: 1, persistence: [5, 2] },
    };
    const [prior, bridge] = await measuresOf({
      target,
      sampler: { use: "gibbs", draws: 1000, warmUp: 50, chains: 1 },
      estimators: [{ use: "prior-mc", draws: 5000 }, "bridge"],
      repetitions: 12,
    });
    const gap = { value: bridge.mean.value - prior.mean.value, mcse: Math.hypot(bridge.mean.mcse, prior.mean.mcse) };
    expect(score(gap)).toBeLessThan(5);
    expect(gap.mcse).toBeLessThan(0.03);
  },
);

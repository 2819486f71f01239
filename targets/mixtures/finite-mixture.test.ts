import { expect, test } from "vitest";
import { integrate } from "../../numerics/quadrature.ts";
import { logGamma } from "../../numerics/special-functions.ts";
import { measuresOf } from "../../runner/experiments.fixture.ts";

/** Groups so far apart that a chain would not exchange their labels by itself. */
const y = [-6.2, -5.8, 0.1, 5.7, 6.3];
const prior = { mean: 0, variance: 25, shape: 4, rate: 1, concentration: 2 };

/** The density of one group given its variance, with its mean integrated out. */
function groupDensity(group, v) {
  const [n, total, squares] = [0, 1, 2].map((power) => group.reduce((sum, x) => sum + x ** power, 0));
  const exponent = (squares - (prior.variance * total ** 2) / (v + n * prior.variance)) / v;
  return Math.exp(-exponent / 2) / Math.sqrt((2 * Math.PI * v) ** n * (1 + (n * prior.variance) / v));
}

function overVariance(density) {
  const { shape, rate } = prior;
  return integrate(
    (u) => Math.exp(shape * (Math.log(rate) - u) - rate / Math.exp(u) - logGamma(shape)) * density(Math.exp(u)),
    -6,
    10,
  );
}

/** The sum over every allocation of the observations to three components. */
function enumeratedLogZ(variances) {
  const { concentration } = prior;
  let total = 0;
  for (let code = 0; code < 3 ** y.length; code++) {
    const groups = [0, 1, 2].map((k) => y.filter((_, t) => Math.floor(code / 3 ** t) % 3 === k));
    const logChance = groups.reduce(
      (sum, group) => sum + logGamma(concentration + group.length) - logGamma(concentration),
      logGamma(3 * concentration) - logGamma(3 * concentration + y.length),
    );
    const product = (factor) => groups.reduce((result, group) => result * factor(group), Math.exp(logChance));
    total +=
      variances === "equal"
        ? overVariance((v) => product((group) => groupDensity(group, v)))
        : product((group) => overVariance((v) => groupDensity(group, v)));
  }
  return Math.log(total);
}

test.each(["equal", "unequal"])("with %s variances, the evidence is that of all labellings", async (variances) => {
  const [chib, ...others] = await measuresOf({
    target: { use: "finite-mixture", data: { inline: { y } }, components: 3, variances, prior },
    sampler: { use: "gibbs", draws: 2000, warmUp: 50 },
    estimators: ["chib", "bridge"],
    repetitions: 16,
  });
  const expected = enumeratedLogZ(variances);
  expect(chib.mean.mcse).toBeLessThan(0.05);
  for (const { mean, variance } of [chib, ...others])
    expect(Math.abs(mean.value - expected)).toBeLessThan(4.5 * mean.mcse + variance.value / 2);
});

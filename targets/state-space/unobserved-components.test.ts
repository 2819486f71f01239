import { expect, test } from "vitest";
import { evaluate, evaluateAt } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { student } from "../../numerics/distributions/student.ts";
import { InverseGamma } from "../../numerics/distributions/univariate.ts";
import { cholesky, inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { fromRows, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { apply } from "../../numerics/linear-algebra/vector.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";

const y = Float64Array.of(1, 2, 0.5, 3);
const tiny = (states) => targetOf({ use: "unobserved-components", data: { inline: { y: [...y] } }, states });

test("the evidence is a Student density of the series", async () => {
  const scale = fromRows(
    [0, 1, 2, 3].map((s) => [0, 1, 2, 3].map((t) => 0.8 * (Number(s === t) + 100 + Math.min(s, t)))),
  );
  const { value } = (await tiny("integrated")).truth().logZ;
  expect(value).toBeCloseTo(evaluateAt(student(new Ellipsoid(new Float64Array(4), scale), 10).logDensity, y), 10);
  expect(value).toBeCloseTo(-8.765744751451, 10);
});

test("the integrated likelihood is that of a Kalman filter", async () => {
  const variance = 0.7;
  let [level, spread, total] = [0, 100 * variance, 0];
  for (const value of y) {
    const forecast = spread + variance;
    total -= (Math.log(2 * Math.PI * forecast) + (value - level) ** 2 / forecast) / 2;
    [level, spread] = [level + (spread / forecast) * (value - level), (spread * variance) / forecast + variance];
  }
  expect(evaluateAt((await tiny("integrated")).logLikelihood, Float64Array.of(variance))).toBeCloseTo(total, 10);
});

test("the joint density over the trend's conditional is the integrated density, which is Z times an inverse gamma", async () => {
  const [variance, trend] = [1.3, Float64Array.of(0.2, -1, 2, 2.5)];
  const covariance = inverse(
    cholesky(
      fromRows([
        [2.01, -1, 0, 0],
        [-1, 3, -1, 0],
        [0, -1, 3, -1],
        [0, 0, -1, 2],
      ]),
    ),
  );
  const conditional = evaluateAt(Gaussian.of(apply(covariance, y), scaled(covariance, variance)).logDensity, trend);
  const [joint] = evaluate((await tiny("sampled")).logDensity, fromRows([[variance, ...trend]]));
  expect(joint - conditional).toBeCloseTo(
    -8.765744751451 + new InverseGamma(7, 4 + 2.480714623758 / 2).logDensity(variance),
    9,
  );
});

import { expect, test } from "vitest";
import { SEED } from "../../runner/experiments.fixture.ts";
import { integrate } from "../quadrature.ts";
import { Random } from "../random/random.ts";
import { logScaledBesselK } from "../special-functions.ts";
import { mean, standardDeviation } from "../statistics/moments.ts";
import { GeneralisedHyperbolic } from "./generalised-hyperbolic.ts";

const ELVIRA = { lambda: 0.5, alpha: 2, beta: 1, mu: -1, delta: 1 };
const logDensity = (noise, u) => noise.logLikelihood(Float64Array.of(u));
const expectation = (noise, of) => integrate((u) => of(u) * Math.exp(logDensity(noise, u)), -100, 100);

test.each([0.01, 0.7, 30, 1e6])("the Bessel function has its closed forms at %d", (z) => {
  const half = Math.log(Math.PI / (2 * z)) / 2;
  expect(logScaledBesselK(-0.5, z)).toBeCloseTo(half, 13);
  expect(logScaledBesselK(5.5, z)).toBeCloseTo(
    half + Math.log([945, 945, 420, 105, 15, 1].reduce((total, c) => total / z + c)),
    12,
  );
});

test("the noise of Elvira et al. (2017) has the density and moments that quadrature gives elsewhere", () => {
  const noise = new GeneralisedHyperbolic(ELVIRA);
  expect(logDensity(noise, 0)).toBeCloseTo(-1.02417388, 7);
  expect(logDensity(noise, 2)).toBeCloseTo(-2.90276734, 7);
  expect(expectation(noise, (u) => u)).toBeCloseTo(-0.0893164, 6);
  expect(expectation(noise, (u) => (u + 0.0893164) ** 2)).toBeCloseTo(1.3253559, 6);
});

test.each([
  ELVIRA,
  { lambda: -5, alpha: 1, beta: -0.5, mu: 0, delta: 0.1 },
  { lambda: 5, alpha: 3, beta: 0, mu: 2, delta: 9 },
])("%j integrates to one, is drawn from correctly, and is tabulated to 1e-9", (parameters) => {
  const { lambda, alpha, beta, mu, delta } = parameters;
  const noise = new GeneralisedHyperbolic(parameters);
  expect(expectation(noise, () => 1)).toBeCloseTo(1, 8);

  const rng = new Random(`${SEED}`);
  const draws = new Float64Array(10_000).map(() => noise.draw(rng));
  for (const of of [(u) => u, (u) => Math.hypot(u - mu, delta / 10)]) {
    const values = draws.map(of);
    expect(Math.abs(mean(values) - expectation(noise, of))).toBeLessThan(0.045 * standardDeviation(values));
  }

  const direct = (u) => {
    const r = Math.hypot(delta, u - mu);
    return beta * (u - mu) - alpha * r + logScaledBesselK(lambda - 0.5, alpha * r) + (lambda - 0.5) * Math.log(r);
  };
  const points = Array.from({ length: 200 }, (_, index) => mu + 1e-3 * (-1.1) ** index);
  const errors = points.map((u) => logDensity(noise, u) - logDensity(noise, mu) - (direct(u) - direct(mu)));
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-9);
});

test("a long sum of far values neither underflows nor hides one that is not finite", () => {
  const noise = new GeneralisedHyperbolic(ELVIRA);
  expect(noise.logLikelihood(new Float64Array(500).fill(1e4)) / 500).toBeCloseTo(logDensity(noise, 1e4), 8);
  expect([Infinity, -1e200, Number.NaN].map((u) => logDensity(noise, u))).toEqual([-Infinity, -Infinity, Number.NaN]);
});

import { expect, test } from "vitest";
import { evaluate } from "../density.ts";
import { fromRows } from "../linear-algebra/matrix.ts";
import { Random } from "../random/random.ts";
import { mean, sum, variance } from "../statistics/moments.ts";
import { Ellipsoid } from "./ellipsoid.ts";
import { powerShell } from "./power-shell.ts";

const shape = new Ellipsoid(
  Float64Array.of(1, -1),
  fromRows([
    [2, 0.5],
    [0.5, 1],
  ]),
);

test("integrates to one over a grid", () => {
  const values = Float64Array.from(
    { length: 2 * 400 ** 2 },
    (_, at) => (at % 2 ? Math.floor(at / 800) : (at / 2) % 400) / 40 - 5,
  );
  const heights = evaluate(powerShell(shape, 0.7, 2, 1.3).logDensity, { rows: 400 ** 2, columns: 2, values });
  expect(sum(heights.map(Math.exp)) / 40 ** 2).toBeCloseTo(1, 2);
});

test.each([1.3, 2000])("with the power %d, draws have the mean radius of the closed form", (power) => {
  const points = powerShell(shape, 0.7, 2, power).sample(new Random(`${process.env.TEST_SEED ?? 1}`), 4000);
  const radii = shape.squaredRadii(points).map(Math.sqrt);
  const expected = (2 * (power / (power + 1)) * (1 - 0.35 ** (power + 1))) / (1 - 0.35 ** power);
  expect(Math.abs(mean(radii) - expected)).toBeLessThan(4.5 * Math.sqrt(variance(radii) / 4000));
});

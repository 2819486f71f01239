import { expect, test } from "vitest";
import { boundsBijection } from "./bijection.ts";
import { freeHessian } from "./free-hessian.ts";
import { fromRows } from "./linear-algebra/matrix.ts";

test("3 log x - x y, with x = exp(u), has the Hessian of 4 u - y exp(u)", () => {
  const gradient = ({ values: [x, y] }, out) => out.values.set([3 / x - y, -x]);
  const hessian = ([x]) =>
    fromRows([
      [-3 / x ** 2, -1],
      [-1, 0],
    ]);
  const bijection = boundsBijection([
    [0, Infinity],
    [-Infinity, Infinity],
  ]);
  const { values } = freeHessian(gradient, hessian, bijection)(Float64Array.of(Math.log(2), 5));
  expect([...values]).toEqual([-10, -2, -2, 0].map((entry) => expect.closeTo(entry, 3)));
});

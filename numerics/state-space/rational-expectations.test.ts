import { expect, test } from "vitest";
import { Equations } from "./equations.ts";
import { RationalExpectations } from "./rational-expectations.ts";

const layout = { variables: 1, lagged: [0], forward: 1, shocks: 1 };
const solution = new RationalExpectations(layout);

/** x = a E x₊ + b x₋ + z, where a λ² - λ + b has these roots. */
function solve([first, second], persistence = 0) {
  const model = new Equations(layout);
  const a = 1 / (first + second);
  model
    .equation(0)
    .lead(a, 0)
    .lag(a * first * second, 0)
    .shock(1, 0);
  return solution.solve(model, [persistence]);
}

test.each([
  [0.5, 2],
  [-0.9, 1.05],
  [0.999, 1.001],
  [0, 3],
])("with the roots %d and %d, the stable one is solved backwards and the other forwards", (stable, unstable) => {
  expect(solve([stable, unstable], 0.7)).toBe(true);
  const impact = 1 + stable / unstable;
  const expected = [stable, impact, impact / (unstable - 0.7)];
  expect([...solution.response.values, ...solution.news.values]).toEqual(expected.map((x) => expect.closeTo(x, 10)));
});

test.each([
  ["many stable solutions", [0.5, 0.999]],
  ["none", [1.001, 2]],
])("a model with %s is not solved", (_, roots) => expect(solve(roots)).toBe(false));

test("equations that do not match their layout are an error", () => {
  expect(() => solution.solve(new Equations(layout), [])).toThrow(/do not match/);
  expect(() => new Equations({ ...layout, lagged: [] }).equation(0).lag(1, 0)).toThrow(/no lag/);
});

import { expect, test } from "vitest";
import { idealVariances, updateVariance } from "../../estimators/resample-move/allocation.ts";
import { add } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logSumExp } from "../../numerics/log-space.ts";
import { Random } from "../../numerics/random/random.ts";
import { targetOf } from "../../runner/experiments.fixture.ts";
import { allStates } from "./enumeration.ts";

test("the increments, summed over every state, give each Z on the way and the variances of theorem 1", async () => {
  const { variableSequence } = await targetOf({ use: "rbm", machine: { tiny: { visible: 6, hidden: 4 } } });
  let logDensities = Float64Array.of(variableSequence.logFirstZ());
  const [logZs, variances] = [[logDensities[0]], []];
  for (const step of variableSequence.steps(Int32Array.of(0, 1, 2, 3, 4, 5))) {
    const [states] = allStates(step.size);
    const { logIncrements, conditions } = step.weigh(states);
    logZs.push(logSumExp(add(logDensities, logIncrements)));
    if (step.size > 0) variances.push(updateVariance(exponentials(logDensities, logZs[step.size]), logIncrements));
    logDensities = Float64Array.from([...logDensities, ...add(logDensities, conditions)]);
  }
  const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
  expect(logZs).toEqual(
    near([2.309906026, 4.156885874, 5.206045453, 5.678852097, 6.120363878, 6.806513639, 7.113378078], 8),
  );
  expect(variances).toEqual(near([0.017176, 0.001199, 0.014998, 0.048717, 0.003213], 6));
  expect(idealVariances(variances, 1)).toEqual({
    best: expect.closeTo(0.319845, 6),
    equal: expect.closeTo(0.426514, 6),
  });
});

test("data order the units by falling variance, and seed chains with those units", async () => {
  const { variableSequence } = await targetOf({
    use: "rbm",
    machine: { tiny: { visible: 3, hidden: 2 } },
    data: { inline: { a: [1, 1, 1, 1], b: [1, 0, 0, 0], c: [1, 1, 0, 0] } },
  });
  const order = variableSequence.suggestedOrder();
  expect([...order]).toEqual([2, 1, 0]);
  const { values } = [...variableSequence.steps(order)][2].seeds(100, new Random("seeds"));
  const seen = new Set(Array.from({ length: 100 }, (_, seed) => `${values[2 * seed]}${values[2 * seed + 1]}`));
  expect([...seen].sort()).toEqual(["00", "10", "11"]);
});

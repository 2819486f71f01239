import { expect, test } from "vitest";
import { SEED } from "../../runner/experiments.fixture.ts";
import { identity, row, scaled, zeros } from "../linear-algebra/matrix.ts";
import { Random } from "../random/random.ts";
import { sweepChains } from "./gibbs-chains.ts";
import { packLayer } from "./packed-layer.ts";

test("sweeps follow weights that leave no choice, across words, panels and blocks of chains", () => {
  const [units, chains, rng] = [70, 1700, new Random(`${SEED}`)];
  // The hidden layer copies the visible one. Each visible unit then copies the hidden unit after it.
  const turn = zeros(units, units);
  for (let unit = 0; unit < units; unit++) row(turn, (unit + 1) % units)[unit] = 200;
  const bias = new Float64Array(units).fill(-100);
  const machine = { hidden: packLayer(scaled(identity(units), 200), bias), visible: packLayer(turn, bias) };
  const states = zeros(chains, units);
  // Mostly on, so that correcting for the flips is shorter than summing afresh.
  const start = states.values.map(() => Number(rng.uniform() < 0.9));
  states.values.set(start);
  sweepChains(machine, states, 3, rng);
  const expected = (at) => start[at - (at % units) + (((at % units) + 3) % units)];
  expect(states.values.findIndex((state, at) => state !== expected(at))).toBe(-1);
});

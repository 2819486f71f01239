import { expect, test } from "vitest";
import { mean } from "../../numerics/statistics/moments.ts";
import { optimalBridge } from "./optimal-bridge.ts";

test("a proposal equal to the posterior gives Z exactly", () => {
  const { value, stdError } = optimalBridge(new Float64Array(9).fill(-8000), new Float64Array(5).fill(-8000), {
    chains: [9],
  });
  expect([value, stdError]).toEqual([-8000, 0]);
});

test("one draw of each gives the geometric mean of their ratios", () => {
  expect(optimalBridge(Float64Array.of(3), Float64Array.of(-1), {}).value).toBeCloseTo(1, 8);
});

test("draws outside the support count as zeros", () => {
  // The posterior is the proposal cut to half its mass, so every ratio inside is 2 Z.
  const inside = Math.log(2);
  const { value } = optimalBridge(Float64Array.of(inside, inside, inside), Float64Array.of(inside, -Infinity), {});
  expect(value).toBeCloseTo(0, 9);
});

test("samples that do not overlap are a failure", () => {
  expect(() => optimalBridge(Float64Array.of(900, 901), Float64Array.of(-900, -901), {})).toThrow(/did not settle/);
});

const [atPosterior, atProposal] = [Float64Array.of(0.3, -1, 2), Float64Array.of(1, -0.5)];
const oneStep = (start) => optimalBridge(atPosterior, atProposal, {}, { start, iterations: 1 }).value;

test("one step is Meng and Wong's ratio, with the start in place of Z", () => {
  const bridging = (ratio) => 1 / (3 * Math.exp(ratio - 0.7) + 2);
  const ratio = mean(atProposal.map((r) => Math.exp(r) * bridging(r))) / mean(atPosterior.map(bridging));
  expect(oneStep(0.7)).toBeCloseTo(Math.log(ratio), 12);
});

test("from far above, that step is importance sampling, and from far below it is reciprocal sampling", () => {
  expect(oneStep(60)).toBeCloseTo(Math.log(mean(atProposal.map(Math.exp))), 12);
  expect(oneStep(-60)).toBeCloseTo(-Math.log(mean(atPosterior.map((ratio) => Math.exp(-ratio)))), 12);
});

test("a slow chain counts for less, unless its nominal size is asked for", () => {
  const slow = Float64Array.from({ length: 400 }, (_, step) => Math.sin(step / 30));
  const [nominal, effective] = [400, undefined].map(
    (size) => optimalBridge(slow, atProposal, { chains: [400] }, { size }).value,
  );
  expect(nominal).toBe(optimalBridge(slow, atProposal, {}).value);
  expect(effective).not.toBeCloseTo(nominal, 3);
});

import { expect, test } from "vitest";
import { asRow, identity } from "../../numerics/linear-algebra/matrix.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import { Random } from "../../numerics/random/random.ts";
import { SKEWED } from "../../runner/conformance/examples.fixture.ts";
import { measuresOf, targetOf } from "../../runner/experiments.fixture.ts";
import { CONSTANT, THREE_ROWS } from "../../targets/classification/classification.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { aisHmc } from "./ais-hmc.ts";
import { aisRmhmc } from "./ais-rmhmc.ts";
import { annealAlong } from "./annealing.ts";
import { generalisedStep, kineticTerms, metricAt, placeOf, reversibleStep } from "./generalised-leapfrog.ts";
import { latentPath } from "./path.ts";
import { propagation } from "./propagation.ts";
import { RiemannianWalk } from "./riemannian-walk.ts";

const SHORT = { schedule: { use: "power", intervals: 6, power: 2 }, stepSize: 0.3, leapfrogSteps: 3 };

test.each([
  [aisHmc.id, { start: "ep", stepSize: [0.1, 0.6] }, aisHmc],
  [aisHmc.id, { start: "prior", massMatrix: "unit", particles: 1000 }, aisHmc],
  [aisRmhmc.id, { start: "ep", particles: 60 }, aisRmhmc],
  [aisRmhmc.id, { start: "prior", particles: 200, checkReversal: false }, aisRmhmc],
])("%s with %o finds the orthant probability", async (_, options, method) => {
  const target = await targetOf(THREE_ROWS);
  const { logZ, diagnostics } = runOn(method, { target }, { ...SHORT, particles: 200, ...options });
  expect(Math.abs(logZ.value - target.truth().logZ.value)).toBeLessThan(4.5 * logZ.stdError);
  expect(logZ.stdError).toBeLessThan(0.12);
  expect(diagnostics.acceptance).toBeGreaterThan(0.7);
});

test("from the prior, ais-hmc runs on a bounded target of another family", async () => {
  const schedule = { use: "power", intervals: 20, power: 3 };
  const estimators = [{ use: "ais-hmc", particles: 30, schedule, stepSize: 0.15, leapfrogSteps: [2, 5] }];
  const [{ bias, variance }] = await measuresOf({ repetitions: 10, target: SKEWED, estimators });
  expect(Math.abs(bias.value)).toBeLessThan(5 * bias.mcse + variance.value / 2);
  expect(bias.mcse).toBeLessThan(0.2);
  await expect(measuresOf({ target: SKEWED, estimators: [{ use: "ais-hmc", start: "ep" }] })).rejects.toThrow(
    "needs latentGaussian",
  );
});

test("a singular prior is reported", async () => {
  const target = await targetOf(CONSTANT);
  expect(() => runOn(aisHmc, { target }, { start: "prior" })).toThrow("not positive definite");
});

test("the generalised leapfrog retraces its steps, and its error in energy falls as their square", async () => {
  const target = await targetOf(THREE_ROWS);
  const fit = propagation.run({ target }, propagation.options.parse({}));
  const path = latentPath(target, fit);
  const manifold = new RiemannianWalk(target.latentGaussian, path, fit.precisions).manifoldAt(0.6);
  const travel = (state, steps) => {
    for (let step = 0; step < steps; step++) {
      state = generalisedStep(manifold, state, 1 / steps, { tolerance: 1e-12, mostIterations: 100 });
    }
    return state;
  };
  const energy = (state) => {
    const logDensity = new Float64Array(1);
    path.density(0.6)(asRow(state.place.point), logDensity, new Float64Array(1));
    return kineticTerms(state) - logDensity[0];
  };
  const point = Float64Array.of(1, 0.5, -1);
  const first = { place: placeOf(manifold, metricAt(manifold, point)), momentum: Float64Array.of(0.5, -1, 0.7) };
  const [coarse, fine] = [20, 40].map((steps) => travel(first, steps));
  expect((energy(coarse) - energy(first)) / (energy(fine) - energy(first))).toBeCloseTo(4, 1);
  const back = travel({ ...coarse, momentum: times(coarse.momentum, -1) }, 20);
  expect([...back.place.point]).toEqual([...point].map((x) => expect.closeTo(x, 9)));
});

test("a step that can be solved in one direction only is refused", () => {
  // Beyond 0.5 the slope is so steep that the momentum's iteration runs away.
  const manifold = {
    fixed: identity(1),
    diagonal: ([x]) => ({ values: Float64Array.of(0), slopes: Float64Array.of(x > 0.5 ? -50 : 0) }),
    gradient: () => Float64Array.of(0),
  };
  const solving = { tolerance: 1e-9, mostIterations: 50 };
  const from = (p) => ({
    place: placeOf(manifold, metricAt(manifold, Float64Array.of(0))),
    momentum: Float64Array.of(p),
  });
  expect(generalisedStep(manifold, from(2), 1, solving).place.point[0]).toBe(2);
  expect(reversibleStep(manifold, from(2), 1, solving)).toBeUndefined();
  expect(reversibleStep(manifold, from(0.25), 1, solving).place.point[0]).toBe(0.25);
});

test("a step that is not solved is rejected and counted", async () => {
  const target = await targetOf(THREE_ROWS);
  const { diagnostics } = runOn(aisRmhmc, { target }, { ...SHORT, particles: 2, mostIterations: 1 });
  expect(diagnostics).toMatchObject({ unsolved: 1, acceptance: 0 });
});

test("a stall at the last temperatures shows, though most proposals were accepted", async () => {
  const path = latentPath(await targetOf(THREE_ROWS));
  const stalling = (chains, temperature) => ({ ...chains, acceptance: Number(temperature < 0.88) });
  const settings = { particles: 1, schedule: { use: "linear", intervals: 21 } };
  const { diagnostics } = annealAlong(path, stalling, settings, new Random("any"));
  expect(diagnostics).toMatchObject({ acceptance: expect.closeTo(0.9, 12), lateAcceptance: 0 });
});

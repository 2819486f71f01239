import { expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { mean, variance } from "../../numerics/statistics/moments.ts";
import { SEED, targetOf } from "../../runner/experiments.fixture.ts";
import { runOn } from "../harness.fixture.ts";
import { resampleMove } from "./resample-move.ts";

/** The mean of Z over its truth, less 1, and the standard error of that. */
async function relativeBias(options) {
  const target = await targetOf({ use: "rbm", machine: { tiny: { visible: 30, hidden: 12 } } });
  const [logZ, rng] = [target.truth().logZ.value, new Random(`${SEED}`)];
  const settings = { particles: 20, sweeps: 1, order: "given", ...options };
  const errors = Array.from({ length: 600 }, () =>
    Math.expm1(runOn(resampleMove, { target, rng }, settings).logZ.value - logZ),
  );
  return { bias: mean(errors), error: Math.sqrt(variance(errors) / errors.length) };
}

test("resample-move is unbiased for the Z of an enumerated machine", async () => {
  const { bias, error } = await relativeBias({});
  expect(Math.abs(bias)).toBeLessThan(4 * error);
  expect(error).toBeLessThan(0.08);
});

test("the adaptive form underestimates it", async () => {
  const { bias, error } = await relativeBias({ extraBatches: 3 });
  expect(bias).toBeLessThan(-4 * error);
});

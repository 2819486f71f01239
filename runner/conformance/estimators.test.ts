import { describe, expect, test } from "vitest";
import { estimators } from "../../estimators/catalogue.ts";
import { targets } from "../../targets/catalogue.ts";
import { seriesOf } from "../experiments.fixture.ts";
import { experimentFor, NORMAL } from "./examples.fixture.ts";

const SHIFT = 1e5;

/** The same model with the likelihood multiplied by exp(shift). It keeps its id, and so its streams. */
function shifted({ use, ...options }, shift) {
  const base = targets.find(({ id }) => id === use);
  const raise = (density) =>
    density &&
    ((points, out) => {
      density(points, out);
      for (let index = 0; index < out.length; index++) out[index] += shift;
    });
  const build = (settings, context) => {
    const target = base.build(settings, context);
    const { logZ, ...others } = target.truth();
    const truth = () => ({ ...others, logZ: { ...logZ, value: logZ.value + shift } });
    return { ...target, logDensity: raise(target.logDensity), logLikelihood: raise(target.logLikelihood), truth };
  };
  return { use: { ...base, build }, ...options };
}

describe.each(estimators)("$id", ({ id, deterministic, example }) => {
  const experiment = experimentFor({ id, example });
  const estimatesOf = (series) => Array.from(series.quantities, ([name, { estimate }]) => [name, [...estimate]]);

  test("depends on its stream alone, and leaves the shared stages as it found them", async () => {
    const [alone] = await seriesOf({ ...experiment, repetitions: 2 });
    const twice = [...experiment.estimators, { ...experiment.estimators[0], label: "again" }];
    const [first, second] = await seriesOf({ ...experiment, repetitions: 2, estimators: twice });
    expect(alone.failures.size).toBe(0);
    expect(estimatesOf(first)).toEqual(estimatesOf(alone));
    expect(estimatesOf(second)).toEqual(estimatesOf(alone));
    const [[, values]] = estimatesOf(alone);
    expect(values[0] === values[1]).toBe(deterministic === true);
  });

  test.skipIf(example?.target)("moves log Z by a constant added to the log density, and nothing else", async () => {
    const [[plain], [raised]] = await Promise.all(
      [0, SHIFT].map((shift) => seriesOf({ ...experiment, repetitions: 1, target: shifted(NORMAL, shift) })),
    );
    expect([...raised.quantities.keys()]).toEqual([...plain.quantities.keys()]);
    for (const [name, { estimate, stdError }] of plain.quantities) {
      const other = raised.quantities.get(name);
      expect(other.estimate[0] - (name.startsWith("logZ") ? SHIFT : 0)).toBeCloseTo(estimate[0], 5);
      expect(other.stdError?.[0] ?? 0).toBeCloseTo(stdError?.[0] ?? 0, 5);
    }
  });
});

import { expect, test } from "vitest";
import { estimators } from "../../estimators/catalogue.ts";
import { Random } from "../../numerics/random/random.ts";
import { needsOf } from "../../samplers/stage.ts";
import { independentDraws } from "../../samplers/tempered-density.ts";
import { SEED, targetOf } from "../experiments.fixture.ts";
import { runMethods } from "./methods.ts";

test("stored densities are enough for some methods, a model adds others, and none runs new chains", async () => {
  const target = await targetOf({ use: "gaussian", dimension: 2 });
  const draws = independentDraws(target, 1, target.samplePosterior(new Random(`${SEED}`), 1000));
  const idsWith = async (model) => (await runMethods(draws, model, SEED)).estimates.map(({ estimator }) => estimator);
  expect(await idsWith(undefined)).toEqual(expect.arrayContaining(["local-gelfand-dey", "laplace-metropolis"]));
  const modelled = await idsWith(target.logDensity);
  expect(modelled).toEqual(expect.arrayContaining(["local-importance", "laplace-volume", "laplace-bartlett"]));
  expect(modelled).not.toContain("chib-kde");
});

test("every estimator of log Z that needs only stored densities is run", async () => {
  const target = await targetOf({ use: "gaussian", dimension: 2 });
  const draws = independentDraws(target, 1, target.samplePosterior(new Random(`${SEED}`), 1000));
  const run = (await runMethods(draws, undefined, SEED)).estimates.map(({ estimator }) => estimator);
  const possible = estimators.filter(({ id, options, preset, ...method }) => {
    const needs = needsOf(method, options.parse({ ...preset?.options }));
    const isStored =
      needs.length > 0 && needs.every((need) => ["posteriorDraws", "posteriorLikelihoods"].includes(need));
    return isStored && !["mc", "harmonic-tail", "smc-sampler"].includes(id);
  });
  expect(possible.map(({ id }) => id).filter((id) => !run.includes(id))).toEqual([]);
});

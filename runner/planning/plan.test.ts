import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { InputError } from "../../errors/input-error.ts";
import { sourceFromFile } from "../experiment/source.ts";
import { scratchFolder } from "../experiments.fixture.ts";
import { planExperiment } from "./plan.ts";

const BASE = `seed: 1
sweep:
  draws: [100, 200]
target:
  use: conjugate-regression
  data: { file: prostate.csv, response: lpsa, predictors: [lcavol] }
  prior: { mean: 0 }
sampler: { use: exact, draws: $draws }
estimators:
  - use: thames
  - { use: bridge, split: false }
versus: thames
profiles:
  quick: { repetitions: 5, sweep.draws: [50] }
`;

async function plan(text, adjustments) {
  const file = join(scratchFolder(), "mine.yaml");
  writeFileSync(file, text);
  return (await planExperiment(sourceFromFile(file), adjustments)).manifest;
}

const labelsOf = (manifest) => manifest.cells.map((cell) => cell.variants.map(({ label }) => label));

describe("a mistake is named with its line, its cause and the nearest valid name", () => {
  test.each([
    ["seed: 1", "sede: 1", /:1: sede: Unknown key "sede". Did you mean "seed"/],
    ["seed: 1", "seed: one", /:1: seed: Expected a number, but found "one"/],
    ["seed: 1", "repetitions: 0", /:1: repetitions: This must be more than 0, but is 0/],
    ["seed: 1", "repetitions: 2.5", /:1: repetitions: Expected a whole number/],
    ["seed: 1", "versus: x", /:12: This is not valid YAML. Map keys must be unique/],
    ["seed: 1", "notes: &a [*a]", /:1: The alias \*a contains itself/],
    ["seed: 1", "budget: 1000", /:8: sampler.draws: The budget sets this/],
    ["[100, 200]", "[100, 100]", /:3: sweep.draws: The value 100 appears twice/],
    ["[100, 200]", "[]", /:3: sweep.draws: An axis needs at least one value/],
    ["[100, 200]", "[100, -1]", /:8: sampler.draws: .* but is -1. This is in the cell draws=-1/],
    ["$draws", "$draw", /:8: sampler.draws: \$draw names no axis of the sweep. Did you mean "draws"/],
    ["$draws", "500", /:3: sweep.draws: Nothing uses this axis/],
    ["conjugate-regression", "conjugate-regresion", /:5: target.use: .* Did you mean "conjugate-regression"/],
    ["prostate.csv", "prostat.csv", /:6: target.data.file: .*prostate\.csv/s],
    ["[lcavol]", "[lcavo]", /:6: target.data.predictors\[0\]: .*Did you mean "lcavol"/],
    ["[lcavol]", "[lpsa]", /:6: .*is the response/],
    ["[lcavol]", "[lcavol, LCAVOL]", /:6: .*is listed twice/],
    ["mean: 0", "mean: [1, 2, 3]", /:7: target.prior.mean: Expected one number or a list of 2, but this list has 3/],
    ["mean: 0", "mean: x", /:7: target.prior.mean: Expected a number or a list, but found "x"/],
    ["mean: 0", "precison: 1", /:7: .*Did you mean "precision"/],
    ["prior: { mean: 0 }", "truth: { logz: -3 }", /:7: target.truth.logz: .*Did you mean "logZ"/],
    ["use: exact", "use: metroplis", /:8: sampler.use: .*Did you mean "metropolis"/],
    ["use: thames", "use: tames", /:10: estimators\[0\].use: There is no estimator "tames". Did you mean "thames"/],
    ["use: thames", "usee: thames", /:10: estimators\[0\].*"use"/],
    ["use: thames", "{ use: thames, radius: optimum }", /:10: .*Did you mean "optimal"/],
    ["use: thames", "{ use: thames, lable: x }", /:10: .*Did you mean "label"/],
    ["use: thames", "{ use: thames, when: { draws: 300 } }", /:10: .*no value 300/],
    [
      "use: thames",
      "{ use: im, proposal: { use: laplase } }",
      /:10: estimators\[0\].proposal.use: .*Did you mean "laplace"/,
    ],
    [
      "use: thames",
      "{ use: im, proposal: { use: fixed, mean: [1] } }",
      /:10: estimators\[0\].proposal.mean: .*list of 3/,
    ],
    [
      "split: false",
      "split: no",
      /:11: estimators\[1\].split: Expected true or false or "another-chain", but found "no"/,
    ],
    ["split: false", "label: thames", /:11: estimators\[1\]: The label "thames" is taken/],
    ["versus: thames", "versus: thame", /:12: versus: .*Did you mean "thames"/],
    [
      /conjugate-regression.*mean: 0 }/s,
      "logistic-regression\n  data: { inline: { y: [1] } }",
      /:9: .*needs samplePosterior.*metropolis/,
    ],
    [/target:.*mean: 0 }/s, "", /target: This is required/],
    [/.*/s, "", /Expected a map with the keys target and estimators/],
  ])("%s as %j", async (right, wrong, message) => {
    const error = await plan(BASE.replace(right, () => wrong)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/mine\.yaml:\d+: /);
    expect(error.message).toMatch(message);
  });

  test.each([
    [{ profile: "quik" }, /Did you mean "quick"/],
    [{ only: ["bridg"] }, /No estimator has the label "bridg"/],
    [{ set: { "sampler.draw": 5 } }, /^The override of sampler.draw: .*Did you mean "draws"/],
    [{ set: { "estimators.tames.split": false } }, /Did you mean "thames"/],
    [{ repetitions: -1 }, /^The override of repetitions: /],
    [{ dataDir: "no-such-folder" }, /does not exist/],
  ])("in the adjustment %j", (adjustments, message) => expect(plan(BASE, adjustments)).rejects.toThrow(message));

  test("in a profile", () =>
    expect(plan(BASE.replace("repetitions: 5", "repetitions: x"), { profile: "quick" })).rejects.toThrow(/:14: /));
});

test("labels show the options that the file sets", async () => {
  const manifest = await plan(
    BASE.replace("use: thames", "{ use: importance, proposal: { use: laplace }, draws: $draws }").replace(
      "versus: thames",
      "versus: bridge",
    ),
  );
  expect(labelsOf(manifest)[1]).toEqual(["importance[proposal=laplace,draws=$draws]", "bridge[split=false]"]);
  expect(manifest.versus).toBe("bridge[split=false]");
});

test("a profile applies first, then overrides and the choice of variants", async () => {
  const manifest = await plan(BASE, {
    profile: "quick",
    set: { "estimators.bridge.draws": 9, repetitions: 7 },
    only: ["bridge"],
  });
  expect([manifest.repetitions, manifest.cells[0].name, labelsOf(manifest), manifest.versus]).toEqual([
    7,
    "draws=50",
    [["bridge[split=false,draws=9]"]],
    undefined,
  ]);
});

test("linked values move together, and a variant may keep to some cells", async () => {
  const manifest = await plan(`
sweep:
  size: { small: { d: 1, n: 10 }, large: { d: 3, n: 30 } }
  split: [true, false]
target: { use: gaussian, dimension: $size.d }
sampler: { draws: $size.n }
estimators: [{ use: thames, split: $split, label: T }, { use: laplace, when: { size: large } }]`);
  expect(
    manifest.cells.map(({ name, target, variants }) => [
      name,
      target.dimension,
      variants[0].sampler.options.draws,
      variants.length,
    ]),
  ).toEqual([
    ["size=small;split=true", 1, 10, 1],
    ["size=small;split=false", 1, 10, 1],
    ["size=large;split=true", 3, 30, 2],
    ["size=large;split=false", 3, 30, 2],
  ]);
});

test("a fingerprint ignores labels and spelt-out defaults, but no other setting", async () => {
  const series = async (text, adjustments) => (await plan(text, adjustments)).cells[0].variants[1].series;
  const original = await series(BASE);
  expect(await series(BASE.replace("split: false", "split: false, coordinates: unconstrained, label: B"))).toBe(
    original,
  );
  expect(await series(BASE.replace("mean: 0", "shape: 2"), { repetitions: 9 })).toBe(original);
  expect(await series(BASE.replace("mean: 0", "shape: 3"))).not.toBe(original);
  expect(await series(BASE, { seed: 2 })).not.toBe(original);
});

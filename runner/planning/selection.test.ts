import { expect, test } from "vitest";
import { parseAssignment } from "../experiment/setting-path.ts";
import { sourceFromObject } from "../experiment/source.ts";
import { withSettings } from "./overrides.ts";
import { planExperiment } from "./plan.ts";

const EXPERIMENT = {
  target: "gaussian",
  estimators: [
    "thames",
    { use: "thames", split: false },
    { use: "bridge", draws: 500, label: "n=0.5k" },
    { use: "bridge", draws: 5000, label: "n=5k" },
  ],
};

const settingsOf = (assignments) => Object.fromEntries(assignments.map(parseAssignment));
const changed = (estimators, ...assignments) =>
  withSettings(sourceFromObject({ estimators }), settingsOf(assignments)).content.estimators;

test.each([
  [["thames"], ["thames"]],
  [["thames[split=false]"], ["thames[split=false]"]],
  [["bridge"], ["n=0.5k", "n=5k"]],
  [
    ["n=5k", "thames"],
    ["thames", "n=5k"],
  ],
])("only %j keeps %j", async (only, kept) => {
  const { manifest } = await planExperiment(sourceFromObject(EXPERIMENT), { only });
  expect(manifest.cells[0].variants.map(({ label }) => label)).toEqual(kept);
});

test("versus refuses an id that several variants have", () =>
  expect(planExperiment(sourceFromObject({ ...EXPERIMENT, versus: "bridge" }))).rejects.toThrow(
    /Several variants.*n=0.5k, n=5k/,
  ));

test.each([
  ["thames", 0],
  ["thames[split=false]", 1],
  ['"thames[split=false]"', 1],
  ['"n=0.5k"', 2],
  ["3", 3],
  ["importance[proposal.mean=[0],proposal.inflation=1.5]", 4],
  ["importance", 4],
  ["mine[rate=2]", 5],
  ["theirs", 6],
  ['"in (0, 1["', 7],
])("the path estimators.%s names entry %i", (name, position) => {
  const estimators = [
    ...EXPERIMENT.estimators,
    { use: "importance", proposal: { mean: [0], inflation: 1.5 }, when: { size: 1 } },
    { module: "./code/mine.ts", rate: 2 },
    { command: ["Rscript", "theirs.R"] },
    { use: "laplace", label: "in (0, 1[" },
  ];
  const marks = changed(estimators, `estimators.${name}.mark=a=b`).map(({ mark }) => mark);
  expect(marks).toEqual(estimators.map((_, index) => (index === position ? "a=b" : undefined)));
});

test("a position may stand in brackets", () => {
  expect(changed([{ mean: [1, 2] }], "estimators[0].mean[1]=5")).toEqual([{ mean: [1, 5] }]);
});

test("an entry keeps the name that it has in the file while overrides change its default label", () => {
  const assignments = ["thames.split=false", "thames[split=false].split=true", "thames.radius=2"];
  expect(changed(EXPERIMENT.estimators, ...assignments.map((each) => `estimators.${each}`)).slice(0, 2)).toEqual([
    { use: "thames", split: false, radius: 2 },
    { use: "thames", split: true },
  ]);
});

test.each([
  ["estimators.bridge.draws=9", /several entries "bridge".*"n=0.5k" \(2\), "n=5k" \(3\)/],
  ["estimators.n=0.5k.draws=9", /needs double quotes, as in 'estimators."n=0.5k"'/],
])("%s is refused with the remedy", (assignment, message) => {
  expect(() => changed(EXPERIMENT.estimators, assignment)).toThrow(message);
});

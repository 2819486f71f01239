import { expect, test } from "vitest";
import { scratchFolder } from "../runner/experiments.fixture.ts";
import { reproduce } from "./reproduce.ts";

const briefly = (only) => reproduce(["starter/prostate"], { only, out: scratchFolder(), repetitions: 2, workers: 1 });

test("a label that is also an id keeps its own variant alone", async () => {
  const { runs } = await briefly(["thames"]);
  const labels = runs["starter/prostate"].summary.variants.map(({ estimator }) => estimator);
  expect(new Set(labels)).toEqual(new Set(["thames"]));
});

test("a misspelt name is refused, though another is found", () =>
  expect(briefly(["thames", "bridg"])).rejects.toThrow(/"bridg".*Did you mean "bridge"/));

import { expect, test } from "vitest";
import { summarise } from "../../results/measures/summarise.ts";
import { logZ, runOf } from "../../results/run.fixture.ts";
import { levelScale } from "../charts/scales.ts";
import { seriesFigures } from "../charts/series-figures.ts";
import { varianceOf } from "../content/quantities.ts";
import { rowEntry } from "../judged/row-entry.ts";
import { syntheticRun } from "../runs.fixture.ts";
import { reportOf } from "../scenarios.fixture.ts";
import { htmlFigures } from "./figure.ts";
import { sourceOf } from "./markup.ts";
import { figureOf, markersIn, titlesIn } from "./page.fixture.ts";

/** Each line is `[panel, series, heights]`. */
async function plotOf(...lines) {
  const points = lines.flatMap(([panel, series, heights]) =>
    heights.map((y, x) => ({ panel, series, x, y, hover: `${panel}${series}` })),
  );
  const axis = (title) => ({ title, scale: levelScale(points.map((point) => point[title])) });
  const series = [...new Set(points.map((point) => point.series))];
  return sourceOf(
    await htmlFigures(seriesFigures("P", "", { points, series, x: axis("x"), y: axis("y"), joined: true })),
  );
}

function pixelsSpanned(page, title, names) {
  const heights = markersIn(page, title).flatMap(({ text, y }) => (names.includes(text) ? y : []));
  return Math.max(...heights) - Math.min(...heights);
}

test("a series that flattens the others is left out of a second plot, which names it", async () => {
  const page = await plotOf(["", "a", [-14, -13]], ["", "wild", [-160, -40]], ["", "b", [-15, -14]]);
  expect(pixelsSpanned(page, "P", ["a", "b"])).toBeLessThan(5);
  expect(pixelsSpanned(page, "P, close up", ["a", "b"])).toBeGreaterThan(200);
  expect(figureOf(page, "P, close up")).toContain("far from the others: wild.");
});

test.each([
  ["are spread out", [-15, -20]],
  ["agree exactly", [-15, -15]],
])("there is no second plot when the others %s", async (_, [first, second]) => {
  expect(titlesIn(await plotOf(["", "a", [first]], ["", "b", [second]], ["", "c", [-40]]))).toEqual(["P"]);
});

test("panels at different levels have their own scales, and those at one level share theirs", async () => {
  const apart = await plotOf(["small", "", [255, 256]], ["large", "", [451, 452]]);
  expect(pixelsSpanned(apart, "P", ["small"])).toBeGreaterThan(200);
  expect(apart).toContain("own vertical scale");
  const level = await plotOf(["small", "", [255, 256]], ["large", "", [255, 257]]);
  expect(pixelsSpanned(level, "P", ["small"]) / pixelsSpanned(level, "P", ["large"])).toBeCloseTo(0.5);
  expect(level).not.toContain("own vertical scale");
});

test("a crowded line keeps a few markers large enough to show their shape", async () => {
  const heights = Array.from({ length: 60 }, (_, step) => step);
  const radii = [...(await plotOf(["", "a", heights])).matchAll(/d="M([\d.]+),0A[^>]*><title>/g)];
  expect(radii).toHaveLength(60);
  expect(radii.filter(([, radius]) => Number(radius) > 4)).toHaveLength(6);
});

test("an axis with one value sets its series side by side, and bars are explained only if there are any", async () => {
  const sketches = [
    { label: "random", sd: 0.3 },
    { label: "fixed", sd: 0, bias: 1 },
  ];
  const plot = { measure: "rmse", x: "draws", logX: true };
  const plots = [
    { ...plot, title: "Both" },
    { ...plot, title: "Fixed", estimator: "fixed" },
  ];
  const page = await reportOf(syntheticRun(sketches, { sweep: { draws: [100] }, analysis: { plots } }));
  const [left, right] = markersIn(page, "Both");
  expect(right.x - left.x).toBeGreaterThan(50);
  expect(figureOf(page, "Both")).toContain("Bars are");
  expect(figureOf(page, "Fixed")).not.toContain("Bars are");
});

test("a variance that is only rounding is shown as none, but a small one is kept", () => {
  const shown = (gap) =>
    varianceOf(summarise(runOf([{ variants: { a: logZ([1, 1 + gap, 1 + 2 * gap]) } }])).variants[0].quantities[0])
      .value;
  expect(shown(2 ** -52)).toBe(0);
  expect(shown(2 ** -40) / 2 ** -80).toBeCloseTo(1);
});

test("a time that was measured once has two digits, though an exact estimate has more", () => {
  const row = { value: 0.00020617, mcse: 0, omitted: 0 };
  expect(["seconds", "bias"].map((measure) => rowEntry({ ...row, measure }).text)).toEqual(["0.00021", "0.0002062"]);
});

import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { csvTable } from "./csv.ts";
import { measuredEntry, rangeEntry } from "./entries.ts";
import { markdownTable } from "./markdown.ts";
import { plainTextTable } from "./plain-text.ts";
import { labelled, table } from "./tables.fixture.ts";

test("plain text aligns figures on their margins and has no empty column", () => {
  expect(plainTextTable(table).split("\n")).toEqual([
    "Errors",
    "Estimator            Bias                   VRF",
    "---------  --------------  --------------------",
    "thames     -0.012 ± 0.004  2.5e7 [1.1e7, 5.5e7]",
    "laplace       300              ∞",
  ]);
});

test("plain text that is too wide is split, and both parts name their rows", () => {
  const lines = plainTextTable(table, 35).split("\n");
  expect(lines.filter((line) => line.startsWith("thames"))).toEqual([
    "thames     -0.012 ± 0.004",
    "thames     2.5e7 [1.1e7, 5.5e7]",
  ]);
});

test("CSV has unrounded numbers, each in its own column", () => {
  expect(parse(csvTable(table), { bom: true })).toEqual([
    ["Estimator", "Bias", "Bias MCSE", "VRF", "VRF low", "VRF high"],
    ["thames", "-0.012345", "0.004", "24600000", "11000000", "55000000"],
    ["laplace", "300", "0", "Inf", "Inf", "Inf"],
  ]);
});

test("no text in a CSV file is a formula", () => {
  const cells = parse(csvTable(labelled("=1+2", "+a", "-b", "@c", "\t=d", 'e,"f"')), { bom: true }).flat();
  expect(cells).toEqual(["'=1+2", "'=1+2", "'+a", "'-b", "'@c", "' =d", 'e,"f"']);
});

test("Markdown keeps labels as text", () => {
  expect(markdownTable(table)).toContain("| :-- | --: | --: |\n| thames | -0.012 ± 0.004 |");
  expect(markdownTable(labelled("a|b\n<i>[c](d) *e*"))).toContain(String.raw`| a\|b \<i\>\[c\](d) \*e\* |`);
});

test("a range runs from the least figure to the greatest, and counts those with no value", () => {
  const entries = [3, Infinity, Number.NaN, -2].map((value) => measuredEntry({ value, mcse: 0.5 }));
  expect(rangeEntry(entries)).toMatchObject({ text: "-2.0", margin: "to ∞ (1 undefined)" });
});

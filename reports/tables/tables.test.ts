import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { csvTable } from "./csv.ts";
import { measuredEntry, rangeEntry, ratioEntry } from "./entries.ts";
import { latexTable } from "./latex.ts";
import { latexFigure, latexText } from "./latex-text.ts";
import { markdownTable } from "./markdown.ts";
import { plainTextTable } from "./plain-text.ts";
import { tabulate } from "./table.ts";

const rows = [
  { label: "thames", bias: { value: -0.012345, mcse: 0.004 }, vrf: { value: 2.46e7, low: 1.1e7, high: 5.5e7 } },
  { label: "laplace", bias: { value: 300, mcse: 0 }, vrf: { value: Infinity, low: Infinity, high: Infinity } },
];

const table = tabulate("Errors", rows, [
  { title: "Estimator", key: true, entry: ({ label }) => label },
  { title: "Empty", entry: () => undefined },
  { title: "Bias", entry: ({ bias }) => measuredEntry(bias) },
  { title: "VRF", entry: ({ vrf }) => ratioEntry(vrf) },
]);

const labelled = (...labels) => tabulate(labels[0], labels, [{ title: labels[0], entry: (label) => label }]);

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

test("LaTeX sets figures as mathematics between booktabs rules", () => {
  const latex = latexTable(table);
  expect(latex).toContain("\\begin{tabular}{lr@{~}lr@{~}l}\n    \\toprule");
  expect(latex).toContain(String.raw`thames & $-0.012$ & $\pm$ $0.004$ & $2.5 \times 10^{7}$ &`);
  expect(latex).toContain(String.raw`laplace & $300$ &  & $\infty$ &  \\`);
});

test("LaTeX keeps labels as text", () => {
  const latex = latexTable(labelled("\\input{x} 5% & #1 a_b^c", "[d] $ν$"));
  expect(latex).toContain(String.raw`\textbackslash{}input\{x\} 5\% \& \#1 a\_b\textasciicircum{}c \\`);
  expect(latex).toContain(String.raw`{[}d] \$$\nu$\$ \\`);
  expect(latex).not.toContain("\\input");
});

test("a range runs from the least figure to the greatest, and counts those with no value", () => {
  const entries = [3, Infinity, Number.NaN, -2].map((value) => measuredEntry({ value, mcse: 0.5 }));
  expect(rangeEntry(entries)).toMatchObject({ text: "-2.0", margin: "to ∞ (1 undefined)" });
});

test("LaTeX spells out in ASCII what pdfLaTeX cannot read", () => {
  expect(latexText("Ẑ × 10⁻⁸ √Σ xᵢ → Gómez")).toBe(
    "\\^{Z} $\\times$ 10$^{-8}$ $\\surd$$\\Sigma$ x$_{i}$ $\\rightarrow$ G\\'{o}mez",
  );
  expect(latexFigure("[-∞, 1e-7]‡")).toBe(String.raw`{[}$-\infty$, $1 \times 10^{-7}$]$\ddagger$`);
});

test("a LaTeX table wraps its sentences, and shrinks only if it is too wide", () => {
  const sentence = { title: "Why", entry: () => "A reason that is too long to stay on one line." };
  expect(latexTable(tabulate("Wide", [0], [sentence, sentence, sentence]))).toContain(
    "\\resizebox{\\linewidth}{!}{%\n  \\begin{tabular}{p{15em}p{15em}p{15em}}",
  );
  expect(latexTable(table)).not.toContain("resizebox");
});

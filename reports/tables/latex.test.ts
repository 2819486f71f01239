import { expect, test } from "vitest";
import { sourceOf } from "../html/markup.ts";
import { htmlTable } from "../html/table.ts";
import { measuredEntry } from "./entries.ts";
import { latexTable } from "./latex.ts";
import { latexFigure, latexText } from "./latex-text.ts";
import { figureEms, textEms } from "./latex-widths.ts";
import { markdownTable } from "./markdown.ts";
import { tabulate } from "./table.ts";
import { labelled, table } from "./tables.fixture.ts";

const upTo = (length) => Array.from({ length }, (_, index) => index);
const key = (title, text) => ({ title, key: true, entry: () => text });
const figures = (count) =>
  upTo(count).map((index) => ({ title: `m${index}`, entry: () => measuredEntry({ value: -0.123, mcse: 0.004 }) }));
const headings = (latex) => [...latex.matchAll(/\\toprule\n *(.*)/g)].map(([, line]) => line);

test("LaTeX sets figures as mathematics between booktabs rules", () => {
  const latex = latexTable(table);
  expect(latex).toContain("\\begin{tabular}{@{}lr@{~}lr@{~}l@{}}\n    \\toprule");
  expect(latex).toContain(String.raw`thames & $-0.012$ & $\pm$ $0.004$ & $2.5 \times 10^{7}$ &`);
  expect(latex).toContain(String.raw`laplace & $300$ &  & $\infty$ &  \\`);
});

test("LaTeX keeps labels as text", () => {
  const latex = latexTable(labelled("\\input{x} 5% & #1 a_b^c", "[d] $ν$"));
  expect(latex).toContain(String.raw`\textbackslash{}input\{x\} 5\% \& \#1 a\_b\textasciicircum{}c \\`);
  expect(latex).toContain(String.raw`{[}d] \$$\nu$\$ \\`);
  expect(latex).not.toContain("\\input");
});

test("LaTeX spells out in ASCII what pdfLaTeX cannot read", () => {
  expect(latexText("Ẑ × 10⁻⁸ √Σ xᵢ → Gómez")).toBe(
    "\\^{Z} $\\times$ 10$^{-8}$ $\\surd$$\\Sigma$ x$_{i}$ $\\rightarrow$ G\\'{o}mez",
  );
  expect(latexFigure("[-∞, 1e-7]‡")).toBe(String.raw`{[}$-\infty$, $1 \times 10^{-7}$]$\ddagger$`);
});

test("accents stay on letters that Unicode does not join them to, and quotes and flags are not typeset", () => {
  expect(latexText('θ̂ x̄ "a" --set')).toBe(String.raw`$\hat{\theta}$ \={x} \texttt{"}a\texttt{"} -{}-set`);
});

test("a table that overruns a page breaks over pages, and repeats its heading", () => {
  const ofLength = (length) => latexTable(tabulate("T", upTo(length), figures(1)));
  expect(ofLength(40)).toMatch(/^% Needs \\usepackage\{array,booktabs\}\n\\begin\{table\}/);
  expect(ofLength(60)).toMatch(/^% Needs .*longtable\}.*m0.*\\endfirsthead.*continued.*m0.*\\endhead/s);
  expect(ofLength(60).match(/-0\.123/g)).toHaveLength(60);
});

test("wrapped text and notes count towards the height of a table", () => {
  const words = "several words ".repeat(30);
  expect(latexTable(tabulate("T", upTo(20), [key("Why", words)]))).toContain("\\begin{longtable}");
  expect(latexTable(tabulate("T", upTo(40), figures(1), `${words}\n${words}`))).toContain("\\begin{longtable}");
});

test("a wide table is shared evenly among parts that name their rows", () => {
  // Each figure with its error and gap takes 7.7 em, so four fit beside the key in 40.5 em, and five do not.
  const parts = headings(latexTable(tabulate("T", [0], [key("Estimator", "thames"), ...figures(6)])));
  expect(parts.map((line) => line.match(/Estimator|m\d/g).join(" "))).toEqual([
    "Estimator m0 m1 m2",
    "Estimator m3 m4 m5",
  ]);
});

test("the parts of a long table share one number", () => {
  const latex = latexTable(tabulate("T", upTo(30), [key("Estimator", "thames"), ...figures(6)]));
  expect(latex.match(/\\begin\{longtable\}|\\addtocounter\{table\}\{-1\}|\\caption\{/g)).toEqual([
    "\\begin{longtable}",
    "\\caption{",
    "\\addtocounter{table}{-1}",
    "\\begin{longtable}",
  ]);
});

test("keys that would fill every part are given once, and the rows are numbered", () => {
  const keys = upTo(4).map((index) => key(`k${index}`, "a-setting-in-words"));
  const parts = headings(latexTable(tabulate("T", [0], [...keys, ...figures(3)])));
  expect(parts.map((line) => line.match(/Row|[km]\d/g).join(" "))).toEqual(["Row k0 k1 k2 k3", "Row m0 m1 m2"]);
});

test("sentences and long labels wrap within the page", () => {
  const label = "importance[proposal=laplace,proposal.degrees=5,proposal.inflation=1.5]";
  const latex = latexTable(tabulate("T", [0], [key("Estimator", label), key("Why", "several words ".repeat(9))]));
  const widths = [...latex.matchAll(/p\{([\d.]+)em\}/g)].map(([, width]) => Number(width));
  expect(widths).toHaveLength(2);
  expect(widths[0] + widths[1]).toBeLessThan(40);
  expect(latex).toContain(String.raw`laplace,\allowbreak{}proposal`);
});

test.each([
  // The widths that pdfLaTeX gives at footnote size, whose em is 8.5 pt.
  ["gelfand-dey[split=false]", textEms, 86.2],
  ["Mean absolute error of THAMES", textEms, 124.5],
  ["-1.25e-7", figureEms, 50.5],
])("the estimated width of %s is a close upper bound", (text, ems, points) => {
  expect((8.5 * ems(text)) / points).toBeGreaterThanOrEqual(1);
  expect((8.5 * ems(text)) / points).toBeLessThan(1.15);
});

test("a saved table says nothing of shades that it lacks", () => {
  const shaded = { ...table, screenNote: "Darker is worse." };
  expect(latexTable(shaded) + markdownTable(shaded)).not.toContain("Darker");
  expect(sourceOf(htmlTable(shaded))).toContain("Darker is worse.");
});

import { sum } from "../../numerics/statistics/moments.ts";
import { GAP, heightOf, LINE_EMS, layOut, type Part, type SetColumn } from "./latex-layout.ts";
import { latexFigure, latexText } from "./latex-text.ts";
import { linesOf, piecesOf } from "./latex-widths.ts";
import { type Entry, hasMargins, mapRows, type Table } from "./table.ts";

/** The article class's page holds 57 lines at footnote size, and a caption needs some. */
const MOST_LINES_IN_FLOAT = 48;
const SIZE = `\\footnotesize\\setlength{\\tabcolsep}{${GAP / 2}em}`;

/** With booktabs rules, and figures aligned on their ± signs. It is a float, or a `longtable` if it would overrun a page. */
export function latexTable(table: Table): string {
  const parts = layOut(table);
  const notes = table.note?.split("\n").filter(Boolean) ?? [];
  const height =
    sum(parts.map((part) => heightOf(part, table))) + sum(notes.map((note) => linesOf(note, LINE_EMS).length));
  const below = notes.map((note) => `{\\raggedright ${breakable(note)}\\par}`);
  const lines = height > MOST_LINES_IN_FLOAT ? overPages(table, parts, below) : asFloat(table, parts, below);
  return `${lines.join("\n")}\n`;
}

function asFloat(table: Table, parts: readonly Part[], below: readonly string[]): string[] {
  const tabulars = parts.flatMap((part) => [
    `\\begin{tabular}{${alignments(part)}}`,
    ...indented([...head(part), ...body(part, table), "\\bottomrule"]),
    "\\end{tabular}\\par\\medskip",
  ]);
  return [
    "% Needs \\usepackage{array,booktabs}",
    "\\begin{table}[htbp]",
    ...indented(["\\centering", `\\caption{${latexText(table.title)}}\\smallskip`, SIZE, ...tabulars, ...below]),
    "\\end{table}",
  ];
}

/** The parts share one number, and every page repeats the heading. */
function overPages(table: Table, parts: readonly Part[], below: readonly string[]): string[] {
  const title = latexText(table.title);
  const continued = `\\caption[]{${title} (continued)} \\\\`;
  const longTables = parts.flatMap((part, index) => [
    ...(index > 0 ? ["\\addtocounter{table}{-1}"] : []),
    `\\begin{longtable}{${alignments(part)}}`,
    ...indented([index > 0 ? continued : `\\caption{${title}} \\\\`, ...head(part), "\\endfirsthead"]),
    ...indented([continued, ...head(part), "\\endhead", "\\bottomrule", "\\endfoot", ...body(part, table)]),
    "\\end{longtable}",
  ]);
  return [
    "% Needs \\usepackage{array,booktabs,longtable}",
    `\\begingroup${SIZE}`,
    ...longTables,
    ...below,
    "\\endgroup",
  ];
}

function alignments(part: Part): string {
  const alignment = ({ column, width, wraps }: SetColumn): string => {
    if (hasMargins(column)) return "r@{~}l";
    if (wraps) return `>{\\raggedright\\arraybackslash}p{${width.toFixed(2)}em}`;
    return column.numeric ? "r" : "l";
  };
  return `@{}${part.map(alignment).join("")}@{}`;
}

function head(part: Part): string[] {
  const titles = part.map(({ column, heading }, index) => {
    const side = hasMargins(column) ? "c" : column.numeric ? "r" : "l";
    const lines = heading.map(latexText).join(" \\\\ ");
    const title = heading.length > 1 ? `\\begin{tabular}[b]{@{}${side}@{}}${lines}\\end{tabular}` : lines;
    // A spanning cell does not inherit the bare edges of the table.
    const edges = `${index === 0 ? "@{}" : ""}c${index === part.length - 1 ? "@{}" : ""}`;
    return hasMargins(column) ? `\\multicolumn{2}{${edges}}{${title}}` : title;
  });
  return ["\\toprule", row(titles), "\\midrule"];
}

function body(part: Part, table: Table): string[] {
  return mapRows(table, (index) => row(part.flatMap((set) => cells(set, set.column.entries[index]))));
}

function cells({ column, wraps }: SetColumn, { text, margin = "", numbers }: Entry): string[] {
  if (wraps) return [breakable(text)];
  return (hasMargins(column) ? [text, margin] : [text]).map(numbers ? latexFigure : latexText);
}

function breakable(text: string): string {
  return piecesOf(text)
    .map((piece, index, all) => {
      const joint = index === all.length - 1 ? "" : piece.endsWith(" ") ? " " : "\\allowbreak{}";
      return latexText(piece) + joint;
    })
    .join("");
}

function row(texts: readonly string[]): string {
  return `${texts.join(" & ")} \\\\`;
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

import { latexFigure, latexText } from "./latex-text.ts";
import { type Entry, hasMargins, mapRows, type Table, type TableColumn } from "./table.ts";
import { isProse, widthInCharacters } from "./widths.ts";

/** About the characters that fit across an article's page. */
const WIDEST_TABLE = 75;

/** A float with booktabs rules, which shrinks if it is wider than the text. Figures are aligned on their ± signs. */
export function latexTable(table: Table): string {
  const { title, note, columns } = table;
  const line = (texts: readonly string[]): string => `    ${texts.join(" & ")} \\\\`;
  const tabular = [
    `  \\begin{tabular}{${columns.map(alignment).join("")}}`,
    "    \\toprule",
    line(columns.map(heading)),
    "    \\midrule",
    ...mapRows(table, (row) => line(columns.flatMap((column) => cells(column, column.entries[row])))),
    "    \\bottomrule",
    "  \\end{tabular}",
  ].join("\n");
  const isWide = widthInCharacters(table) > WIDEST_TABLE;
  return [
    `% Needs \\usepackage{booktabs${isWide ? ",graphicx" : ""}}`,
    "\\begin{table}",
    "  \\centering",
    `  \\caption{${latexText(note ? `${title}. ${note}` : title)}}`,
    isWide ? `  \\resizebox{\\linewidth}{!}{%\n${tabular}}` : tabular,
    "\\end{table}",
    "",
  ].join("\n");
}

function alignment(column: TableColumn): string {
  if (hasMargins(column)) return "r@{~}l";
  if (isProse(column)) return "p{15em}";
  return column.numeric ? "r" : "l";
}

function heading(column: TableColumn): string {
  return hasMargins(column) ? `\\multicolumn{2}{c}{${latexText(column.title)}}` : latexText(column.title);
}

function cells(column: TableColumn, { text, margin = "", numbers }: Entry): string[] {
  return (hasMargins(column) ? [text, margin] : [text]).map(numbers ? latexFigure : latexText);
}

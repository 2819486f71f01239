import { printable } from "../format/text.ts";
import { type Entry, hasMargins, mapRows, type Table, type TableColumn } from "./table.ts";

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon phi chi psi omega";

/** Characters that pdfLaTeX knows only in mathematics. */
const SYMBOLS = new Map([
  ...GREEK.split(" ").map((name, index) => [String.fromCharCode(0x3b1 + index), name] as const),
  ...Object.entries({ Γ: "Gamma", Δ: "Delta", Θ: "Theta", Λ: "Lambda", Π: "Pi", Σ: "Sigma", Φ: "Phi", Ω: "Omega" }),
  ...Object.entries({
    "±": "pm",
    "∞": "infty",
    "≤": "leq",
    "≥": "geq",
    "≈": "approx",
    "†": "dagger",
    "‡": "ddagger",
    µ: "mu",
  }),
]);

const COMMANDS = new Map(
  Object.entries({
    "\\": "\\textbackslash{}",
    "~": "\\textasciitilde{}",
    "^": "\\textasciicircum{}",
    "<": "\\textless{}",
    ">": "\\textgreater{}",
    "|": "\\textbar{}",
    "−": "$-$",
    "\ufffd": "?",
  }),
);

/** A float that needs only booktabs. Figures are aligned on their ± signs. */
export function latexTable(table: Table): string {
  const { title, note, columns } = table;
  const line = (texts: readonly string[]): string => `    ${texts.join(" & ")} \\\\`;
  return [
    "% Needs \\usepackage{booktabs}",
    "\\begin{table}",
    "  \\centering",
    `  \\caption{${escapeLatex(note ? `${title}. ${note}` : title)}}`,
    `  \\begin{tabular}{${columns.map(alignment).join("")}}`,
    "    \\toprule",
    line(columns.map(heading)),
    "    \\midrule",
    ...mapRows(table, (row) => line(columns.flatMap((column) => cells(column, column.entries[row])))),
    "    \\bottomrule",
    "  \\end{tabular}",
    "\\end{table}",
    "",
  ].join("\n");
}

function alignment(column: TableColumn): string {
  if (hasMargins(column)) return "r@{~}l";
  return column.numeric ? "r" : "l";
}

function heading(column: TableColumn): string {
  return hasMargins(column) ? `\\multicolumn{2}{c}{${escapeLatex(column.title)}}` : escapeLatex(column.title);
}

function cells(column: TableColumn, { text, margin = "", numbers }: Entry): string[] {
  const parts = (hasMargins(column) ? [text, margin] : [text]).map(escapeLatex);
  return numbers ? parts.map(typesetNumbers) : parts;
}

function typesetNumbers(text: string): string {
  return text.replace(/(-?\d[\d.]*)(?:e\+?(-?\d+))?/g, (_, digits: string, power?: string) =>
    power ? `$${digits} \\times 10^{${power}}$` : `$${digits}$`,
  );
}

/** A bracket or star that opens a row is braced, or the `\\` before it would take it as an argument. */
function escapeLatex(text: string): string {
  const escapeOne = (character: string): string => {
    if (SYMBOLS.has(character)) return `$\\${SYMBOLS.get(character)}$`;
    return COMMANDS.get(character) ?? ("#$%&_{}".includes(character) ? `\\${character}` : character);
  };
  return [...printable(text).trim()].map(escapeOne).join("").replace(/^[[*]/, "{$&}");
}

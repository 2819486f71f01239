import { printable } from "../format/text.ts";

const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon phi chi psi omega";
const SIGNS =
  "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega µmu ±pm ×times ·cdot ∞infty ≤leq ≥geq ≠neq ≈approx ∝propto √surd ∇nabla ∂partial ℓell ‖| ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil →rightarrow ←leftarrow †dagger ‡ddagger";

/** Characters that pdfLaTeX knows only in mathematics. */
const SYMBOLS = new Map([
  ...GREEK.split(" ").map((name, index) => [String.fromCharCode(0x3b1 + index), name] as const),
  ...SIGNS.split(" ").map((sign) => [sign[0], sign.slice(1)] as const),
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
    "–": "--",
    "…": "\\dots{}",
    "“": "``",
    "”": "''",
    "\ufffd": "?",
  }),
);

/** By combining mark. */
const ACCENTS = new Map(
  Object.entries({
    "\u0300": "`",
    "\u0301": "'",
    "\u0302": "^",
    "\u0303": "~",
    "\u0304": "=",
    "\u0308": '"',
    "\u030c": "v",
  }),
);

const PIECES = /([⁰¹²³⁴-⁹⁺⁻ⁿᵀ]+)|([₀-₉₊₋ₙᵢ]+)|./gu;
const NUMBER = /(-?(?:\d[\d.]*(?:e\+?-?\d+)?|∞))/;

/** A bracket or star that opens a row is braced, or the `\\` before it would take it as an argument. */
export function latexText(text: string): string {
  return escaped(printable(text).trim()).replace(/^[[*]/, "{$&}");
}

/** As `latexText`, with each number set as mathematics. */
export function latexFigure(text: string): string {
  const parts = printable(text).trim().split(NUMBER);
  return parts
    .map((part, index) => (index % 2 === 0 ? escaped(part) : `$${mathematics(part)}$`))
    .join("")
    .replace(/^[[*]/, "{$&}");
}

function mathematics(number: string): string {
  return number.replace(/e\+?(-?\d+)/, " \\times 10^{$1}").replace("∞", "\\infty");
}

function escaped(text: string): string {
  const level = (script: string): string => script.normalize("NFKC").replaceAll("−", "-");
  return text.normalize().replace(PIECES, (piece, raised?: string, lowered?: string) => {
    if (raised || lowered) return `$${raised ? "^" : "_"}{${level(piece)}}$`;
    if (SYMBOLS.has(piece)) return `$\\${SYMBOLS.get(piece)}$`;
    if ("#$%&_{}".includes(piece)) return `\\${piece}`;
    const [letter, mark, more] = piece.normalize("NFD");
    const isAccented = /[a-z]/i.test(letter) && ACCENTS.has(mark) && !more;
    return isAccented ? `\\${ACCENTS.get(mark)}{${letter}}` : (COMMANDS.get(piece) ?? piece);
  });
}

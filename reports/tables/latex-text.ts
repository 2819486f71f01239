import { printable } from "../format/text.ts";

const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon phi chi psi omega";
const SIGNS =
  "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega µmu ±pm ×times ·cdot ∞infty ≤leq ≥geq ≠neq ≈approx ∝propto √surd ∇nabla ∂partial ℓell ‖| ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil →rightarrow ←leftarrow ϕphi ϵepsilon ϑvartheta ∑sum ∏prod ∫int ∈in ∼sim ≪ll ≫gg ⊗otimes †dagger ‡ddagger";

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
    '"': '\\texttt{"}',
    "′": "$'$",
    "−": "$-$",
    "–": "--",
    "…": "\\dots{}",
    "“": "``",
    "”": "''",
    "\ufffd": "?",
  }),
);

/** By combining mark: the accent of text, and that of mathematics. */
const ACCENTS = new Map(
  Object.entries({
    "\u0300": ["`", "grave"],
    "\u0301": ["'", "acute"],
    "\u0302": ["^", "hat"],
    "\u0303": ["~", "tilde"],
    "\u0304": ["=", "bar"],
    "\u0307": [".", "dot"],
    "\u0308": ['"', "ddot"],
    "\u030c": ["v", "check"],
  }),
);

const PIECES = /([⁰¹²³⁴-⁹⁺⁻ⁿᵀ]+)|([₀-₉₊₋ₙᵢ]+)|.\p{Mark}*/gu;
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
  return text
    .normalize()
    .replace(PIECES, (piece, raised: string | undefined, lowered: string | undefined, at: number, all: string) => {
      // Two hyphens, as of a flag, would be set as a dash.
      if (piece === "-" && all[at + 1] === "-") return "-{}";
      if (raised || lowered) return `$${raised ? "^" : "_"}{${level(piece)}}$`;
      if (SYMBOLS.has(piece)) return `$\\${SYMBOLS.get(piece)}$`;
      if ("#$%&_{}".includes(piece[0])) return `\\${piece}`;
      const [letter, mark, more] = piece.normalize("NFD");
      const accent = more ? undefined : ACCENTS.get(mark);
      if (accent && SYMBOLS.has(letter)) return `$\\${accent[1]}{\\${SYMBOLS.get(letter)}}$`;
      return accent && /[a-z]/i.test(letter) ? `\\${accent[0]}{${letter}}` : (COMMANDS.get(piece[0]) ?? piece);
    });
}

import { sum } from "../../numerics/statistics/moments.ts";

/** Upper bounds in ems for Computer Modern, which is wider than Times. Any other character is given one. */
const WIDTHS: readonly (readonly [characters: RegExp, ems: number])[] = [
  [/[',.:;!il|[\]]/, 0.28],
  [/[ fjI-]/, 0.37],
  [/[()rst]/, 0.4],
  [/[cez?]/, 0.48],
  [/[0-9ago/*_–†‡{}]/, 0.5],
  [/[bdhknpquvxyJS]/, 0.56],
  [/[wA-LN-VX-Z=+<>±]/, 0.79],
  [/[m%]/, 0.84],
];

/** A word that is longer may break after any character. */
const LONGEST_PIECE = 20;

/** In ems, as `latexText` sets it. */
export function textEms(text: string): number {
  return sum([...text].map((character) => WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? 1.03));
}

/** In ems, as `latexFigure` sets it: with a true minus sign, and `e7` as a power of ten. */
export function figureEms(text: string): number {
  return textEms(text.replace(/(?<=\d)e\+?(?=-?\d)/g, "×.10").replaceAll("-", "+"));
}

/** The stretches between the places where a line may break: after a space, and within a long label at its punctuation. */
export function piecesOf(text: string): string[] {
  const parted = (word: string, places: RegExp): string[] =>
    word.length > LONGEST_PIECE ? word.split(places) : [word];
  return text
    .split(/(?<= )/)
    .flatMap((word) => parted(word, /(?<=[,;/])(?=\S)|(?=\[)/))
    .flatMap((piece) => parted(piece, /(?<=[=_-]|\D\.)(?=\S)/))
    .flatMap((piece) => parted(piece, /(?=[^\s\p{Mark}])/u));
}

/** Filled from the left. A piece that is wider than a line has one to itself. */
export function linesOf(text: string, ems: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const piece of piecesOf(text)) {
    if (used + textEms(piece.trimEnd()) > ems) {
      lines.push("");
      used = 0;
    }
    lines[lines.length - 1] += piece;
    used += textEms(piece);
  }
  return lines;
}

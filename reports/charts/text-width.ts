/** In ems. Any other character is given one. */
const WIDTHS: readonly (readonly [characters: RegExp, ems: number])[] = [
  [/[ ',./:;Iijl|]/, 0.33],
  [/[!()[\]frt-]/, 0.41],
  [/[a-ln-vx-z0-9_]/, 0.64],
  [/[A-LN-VX-Z]/, 0.76],
  [/[w=+−<>]/, 0.84],
];

/**
 * The reader's machine picks the font, so room is left for DejaVu Sans, the widest that commonly stands in for
 * Helvetica. With no canvas Vega would allow 0.8 em a character, which drops labels that fit.
 */
export function textWidth(item: { fontSize?: number; fontWeight?: unknown }, text: unknown): number {
  let ems = 0;
  for (const character of String(text ?? ""))
    ems += WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? 1;
  return ems * (item.fontSize ?? 11) * (item.fontWeight === "bold" ? 1.14 : 1);
}

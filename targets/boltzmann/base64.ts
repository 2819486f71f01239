import { InputError } from "../../errors/input-error.ts";
import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";

const BASE64 = /^[A-Za-z0-9+/]+={0,2}$/;

/** Each text is a row of unsigned integers of so many bits, most significant first, in base64. */
export function unpackRows(texts: readonly string[], bits: number): Matrix {
  const rows = texts.map((text) => Buffer.from(text, "base64"));
  const bytes = rows[0]?.length ?? 0;
  const integers = zeros(rows.length, Math.floor((8 * bytes) / bits));
  for (const [index, row] of rows.entries()) {
    // Node skips what it cannot decode, which would shift every later value.
    if (!BASE64.test(texts[index])) throw new InputError(`Row ${index + 1} is not in base64.`);
    if (row.length !== bytes)
      throw new InputError(`Row ${index + 1} has ${row.length} bytes, but the first has ${bytes}.`);
    for (let column = 0, bit = 0; column < integers.columns; column++) {
      let integer = 0;
      for (const end = bit + bits; bit < end; bit++) integer = 2 * integer + ((row[bit >> 3] >> (7 - (bit & 7))) & 1);
      integers.values[index * integers.columns + column] = integer;
    }
  }
  return integers;
}

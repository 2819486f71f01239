import { z } from "zod";
import { InputError } from "../../errors/input-error.ts";
import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { dimensionOption } from "../definition.ts";

const shape = z.tuple([dimensionOption, dimensionOption]);

export const resizeOption = z.strictObject({
  from: shape.describe("The height and width of an image, whose pixels are listed by rows"),
  margin: z.int().min(0).default(0).describe("The pixels first cropped from each edge"),
  to: shape.describe("The new height and width. A new pixel is on if at least half of its area was"),
});

export function resized(images: Matrix, { from, margin, to }: z.output<typeof resizeOption>): Matrix {
  const [height, width] = from;
  if (height * width !== images.columns)
    throw new InputError(`An image has ${images.columns} pixels, which is not ${height} by ${width}.`);
  if (2 * margin >= Math.min(height, width)) throw new InputError(`A margin of ${margin} leaves no pixels.`);
  const [down, across] = [0, 1].map((axis) => overlaps(from[axis], margin, to[axis]));
  const area = (height - 2 * margin) * (width - 2 * margin);
  const out = zeros(images.rows, to[0] * to[1]);
  for (let image = 0, at = 0; image < images.rows; image++) {
    for (const rows of down) {
      for (const columns of across) {
        let covered = 0;
        for (const i of rows) {
          const first = image * images.columns + i.pixel * width;
          for (const j of columns) covered += i.length * j.length * images.values[first + j.pixel];
        }
        out.values[at++] = Number(2 * covered >= area);
      }
    }
  }
  return out;
}

/** The old pixels under each new one along an axis. An old pixel is `cells` long, so that every length is whole. */
function overlaps(pixels: number, margin: number, cells: number): { pixel: number; length: number }[][] {
  const kept = pixels - 2 * margin;
  return Array.from({ length: cells }, (_, cell) =>
    Array.from({ length: kept }, (_, index) => ({
      pixel: margin + index,
      length: Math.min((cell + 1) * kept, (index + 1) * cells) - Math.max(cell * kept, index * cells),
    })).filter(({ length }) => length > 0),
  );
}

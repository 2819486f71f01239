import { z } from "zod";
import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { count } from "../definition.ts";

export const patternOption = z.discriminatedUnion("pattern", [
  z.strictObject({
    pattern: z.literal("bars-and-stripes").describe("Every square image whose rows, or whose columns, are constant"),
    side: z.int().min(2).max(12).default(4).describe("The pixels along an edge"),
  }),
  z.strictObject({
    pattern: z.literal("modes").describe("Noisy copies of four images: blank, full, and each half full"),
    pixels: z.int().min(2).max(5000).multipleOf(2).default(16).describe("The pixels of an image"),
    copies: count.default(2500).describe("The copies of each image"),
    flip: z.number().min(0).max(1).default(0.001).describe("The probability that a pixel is flipped"),
  }),
]);

export function patternImages(option: z.output<typeof patternOption>, rng: Random): Matrix {
  if (option.pattern === "modes") {
    const { pixels, copies, flip } = option;
    return images(
      4 * copies,
      pixels,
      (image, pixel) => bit(image, pixel < pixels / 2 ? 0 : 1) ^ Number(rng.uniform() < flip),
    );
  }
  // The blank image and the full one each come twice.
  const { side } = option;
  return images(2 * 2 ** side, side * side, (image, pixel) =>
    bit(image, bit(image, side) ? pixel % side : Math.floor(pixel / side)),
  );
}

function bit(number: number, position: number): number {
  return (number >> position) & 1;
}

function images(rows: number, pixels: number, valueAt: (image: number, pixel: number) => number): Matrix {
  const all = zeros(rows, pixels);
  for (let at = 0; at < all.values.length; at++) all.values[at] = valueAt(Math.floor(at / pixels), at % pixels);
  return all;
}

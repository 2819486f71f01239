import { z } from "zod";
import { fromRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { evenlySpaced } from "../../numerics/spans.ts";
import { sigmoid } from "../../numerics/special-functions.ts";
import { dimensionOption, positive, rangeOption } from "../definition.ts";

/** Of the distance from a centre, in widths. */
const SHAPES = {
  gaussian: (u: number): number => Math.exp(-u * u),
  "inverse-quadratic": (u: number): number => 1 / (1 + u * u),
  sigmoid,
};

export const shapeOption = z.enum(["gaussian", "inverse-quadratic", "sigmoid"]).default("gaussian");

export const basisOptions = z.strictObject({
  basis: shapeOption.describe("The shape of the basis functions"),
  centres: dimensionOption.min(2).default(11).describe("Their number. They are evenly spaced over the range"),
  range: rangeOption.default([-1, 4]).describe("The first and last centres"),
  width: positive.default(0.5).describe("Of each function"),
});

export type Basis = z.output<typeof basisOptions>;

/** A row for each input: a constant, and then each function's value. */
export function basisDesign({ basis, centres, range, width }: Basis, inputs: Float64Array): Matrix {
  const places = Array.from(evenlySpaced(range, centres));
  return fromRows(Array.from(inputs, (x) => [1, ...places.map((centre) => SHAPES[basis]((x - centre) / width))]));
}

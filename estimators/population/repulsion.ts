import { z } from "zod";
import type { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { apply, dot, squaredDistance, times } from "../../numerics/linear-algebra/vector.ts";
import { positive } from "../../targets/definition.ts";

export const repulsionOptions = z.strictObject({
  repulsion: z
    .number()
    .nonnegative()
    .default(0.05)
    .describe("The strength G with which centres push one another in the first iteration. It depends on their units"),
  repulsionLeft: positive
    .max(1)
    .default(0.01)
    .describe("The share of that strength which geometric decay leaves in the last iteration"),
  repulsionExponent: positive
    .optional()
    .describe("A push is the offset between two centres, over its length to this power. By default the dimension"),
  repulsionLimit: z
    .union([positive, z.literal("none")])
    .default(1)
    .describe(
      "The longest push, in the proposal's standard deviations. The original has none, and so can find far modes",
    ),
});

type RepulsionOptions = z.output<typeof repulsionOptions>;

/** Equation 14 of Elvira et al. (2023), with the factor G₁ that it lacks. */
export function strengthAt(iteration: number, iterations: number, options: RepulsionOptions): number {
  return options.repulsion * options.repulsionLeft ** ((iteration - 1) / Math.max(1, iterations - 1));
}

/** How far the others push one proposal (equation 10, with unit masses). Centres that coincide give no direction. */
export function pushOn(
  { centre, whitening, dimension }: Ellipsoid,
  all: readonly Ellipsoid[],
  strength: number,
  { repulsionExponent = dimension, repulsionLimit }: Pick<RepulsionOptions, "repulsionExponent" | "repulsionLimit">,
): Float64Array {
  const direction = new Float64Array(dimension);
  if (strength === 0) return direction;
  const squares = all.map((other) => squaredDistance(centre, other.centre));
  const nearest = squares.reduce((least, square) => (square > 0 && square < least ? square : least), Infinity);
  if (nearest === Infinity) return direction;
  // Terms are taken over that of the nearest centre, whose own power can overflow.
  for (let other = 0; other < all.length; other++) {
    if (squares[other] === 0) continue;
    const weight = (nearest / squares[other]) ** (repulsionExponent / 2);
    for (let j = 0; j < dimension; j++) direction[j] += weight * (centre[j] - all[other].centre[j]);
  }
  const factor = strength * nearest ** (-repulsionExponent / 2);
  if (repulsionLimit === "none") return times(direction, factor);
  const whitened = apply(whitening, direction);
  const length = Math.sqrt(dot(whitened, whitened));
  return length === 0 ? direction : times(direction, Math.min(factor, repulsionLimit / length));
}

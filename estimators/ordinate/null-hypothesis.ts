import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { constrainedPoints, freePoints } from "../../numerics/bijection.ts";
import { asRow, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Slice } from "../../samplers/chains/conditional-walk.ts";
import type { Space } from "../../targets/contract.ts";
import { count, perCoordinate, spread } from "../../targets/definition.ts";

/** A model nested in the target, by fixing some of its parameters. */
export const nullOptions = z.strictObject({
  parameters: z.array(count).min(1).default([1]).describe("The coordinates that the null model fixes, counted from 1"),
  at: perCoordinate(z.number()).default(0).describe("Their values, on the target's own scale"),
});

/** The null model as a slice of the unconstrained coordinates, with the coordinates that it holds. */
export function nullSlice(
  { parameters, at }: z.output<typeof nullOptions>,
  { dimension, bijection }: Space,
): Slice & { held: number[] } {
  const held = parameters.map((parameter) => parameter - 1);
  if (new Set(held).size < held.length || held.some((j) => j >= dimension))
    throw new OptionError(["parameters"], `Expected different coordinates from 1 to ${dimension}.`);
  if (bijection && !bijection.separable)
    throw new OptionError(
      ["parameters"],
      "This target's parameters constrain one another, so none can be fixed alone.",
    );

  const origin = zeros(1, dimension);
  const { values: point } = constrainedPoints(origin, bijection);
  for (const [index, value] of spread(at, held.length, "at").entries()) point[held[index]] = value;
  const through = freePoints(asRow(point), bijection).values;
  if (!through.every(Number.isFinite)) throw new OptionError(["at"], "The values must lie strictly within the bounds.");
  return { through, held, moving: [...through.keys()].filter((j) => !held.includes(j)) };
}

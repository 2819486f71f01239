import { z } from "zod";
import { OptionError } from "../errors/option-error.ts";
import { freePoints } from "../numerics/bijection.ts";
import { fromRows, type Matrix } from "../numerics/linear-algebra/matrix.ts";
import { bijectionFor, type Coordinates } from "../samplers/coordinates.ts";
import type { Space } from "../targets/contract.ts";

/** On the target's own scale. */
export const pointsOption = z.array(z.array(z.number())).min(1);

/** The points of the option `name`, in the chosen coordinates. */
export function givenPoints(name: string, list: readonly number[][], space: Space, coordinates: Coordinates): Matrix {
  if (list.some(({ length }) => length !== space.dimension)) {
    throw new OptionError([name], `Every point needs ${space.dimension} coordinates.`);
  }
  const bijection = bijectionFor(space, coordinates);
  const points = freePoints(fromRows(list), bijection);
  if (points.values.every(Number.isFinite)) return points;
  throw new OptionError([name], "The points must lie strictly within the bounds.");
}

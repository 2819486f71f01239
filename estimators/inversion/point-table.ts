import type { Tables } from "../estimate.ts";

/** The point estimate as the one row x1, x2, ... of the table `point`, so that repetitions can be scattered in a plot. */
export function pointTable(parameters: Float64Array): Tables {
  return { point: [Object.fromEntries(Array.from(parameters, (value, j) => [`x${j + 1}`, value]))] };
}

import type { Matrix } from "../linear-algebra/matrix.ts";
import { copy } from "./blocks.ts";
import { CAPACITY, kernels } from "./load.ts";
import { requireShape } from "./shapes.ts";

/** A linear recursion in place: each row of `path` in turn gains the row just done times `transition`. */
export function recur(path: Matrix, transition: Matrix, direction: "forwards" | "backwards"): void {
  const { rows, columns, values } = path;
  requireShape("the path", path);
  requireShape("the transition", transition, columns, columns);
  if (values.length > CAPACITY) throw new RangeError(`A path has at most ${CAPACITY} values.`);
  const { routines, right, result } = kernels();
  right.set(transition.values);
  result.set(values);
  routines.recur(rows, columns, direction === "backwards");
  copy(result, 0, values, 0, values.length);
}

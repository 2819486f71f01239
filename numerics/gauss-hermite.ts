import { symmetricEigen } from "./linear-algebra/eigen.ts";
import { zeros } from "./linear-algebra/matrix.ts";
import type { Rule } from "./quadrature.ts";

/** The rule for a mean under N(0, 1), exact for polynomials of degree 2 count - 1 (Golub and Welsch 1969). */
export function gaussHermite(count: number): Rule {
  const recurrence = zeros(count, count);
  for (let i = 1; i < count; i++) {
    recurrence.values[i * count + i - 1] = recurrence.values[(i - 1) * count + i] = Math.sqrt(i);
  }
  const pairs = symmetricEigen(recurrence);
  return {
    nodes: Float64Array.from(pairs, ({ value }) => value),
    weights: Float64Array.from(pairs, ({ vector }) => vector[0] ** 2),
  };
}

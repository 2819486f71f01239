import { fromColumns } from "../../numerics/linear-algebra/matrix.ts";

/** Points on the line with their scores under N(0, variance). */
export function underNormal(xs, variance = 1) {
  return { points: fromColumns([xs]), scores: fromColumns([xs.map((x) => -x / variance)]) };
}

/** A sample on the line, in a set of centred normals with these variances. */
export function lineSample(xs, integrands, distribution = 0, variances = [1]) {
  return {
    points: fromColumns([xs]),
    values: fromColumns(integrands.map((integrand) => xs.map(integrand))),
    scores: variances.map((variance) => underNormal(xs, variance).scores),
    distribution,
  };
}

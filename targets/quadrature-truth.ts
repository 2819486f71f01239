import { InputError } from "../errors/input-error.ts";
import type { Bounds } from "../numerics/bijection.ts";
import { evaluate, type LogDensity } from "../numerics/density.ts";
import { column, zeros } from "../numerics/linear-algebra/matrix.ts";
import { add, dot } from "../numerics/linear-algebra/vector.ts";
import { exponentials, logSumExp } from "../numerics/log-space.ts";
import { gaussLegendre } from "../numerics/quadrature.ts";
import { weightedCovariance } from "../numerics/statistics/weighted-moments.ts";
import type { Truths } from "./contract.ts";

const NODES = [200, 300, 450, 675, 1000, 1500];
const AGREEMENT = 1e-8;

/** The evidence and moments on a box of one or two dimensions, from Gauss-Legendre grids refined until two agree. */
export function boxQuadrature(logDensity: LogDensity, bounds: Bounds, grids: readonly number[] = NODES): Truths {
  let previous = Number.NaN;
  for (const nodes of grids) {
    const rules = bounds.map(([low, high]) => gaussLegendre(nodes, low, high));
    const points = zeros(nodes ** bounds.length, bounds.length);
    const logWeights = new Float64Array(points.rows);
    for (let index = 0; index < points.rows; index++) {
      for (let j = 0, rest = index; j < rules.length; j++, rest = Math.floor(rest / nodes)) {
        points.values[index * rules.length + j] = rules[j].nodes[rest % nodes];
        logWeights[index] += Math.log(rules[j].weights[rest % nodes]);
      }
    }
    const terms = add(evaluate(logDensity, points), logWeights);
    const logZ = logSumExp(terms);
    if (Math.abs(logZ - previous) < AGREEMENT) {
      const masses = exponentials(terms, logZ);
      const moment = (power: number): number[] =>
        bounds.map((_, j) =>
          dot(
            masses,
            column(points, j).map((x) => x ** power),
          ),
        );
      const kind = "quadrature";
      return {
        logZ: { value: logZ, kind },
        mean: { value: moment(1), kind },
        secondMoment: { value: moment(2), kind },
        covariance: { value: weightedCovariance(points, masses).values, kind },
      };
    }
    previous = logZ;
  }
  throw new InputError("The target's truth is unknown: its posterior is too narrow within the bounds for quadrature.");
}

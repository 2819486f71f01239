import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { independentBlocks } from "../../numerics/distributions/independent-blocks.ts";
import { NormalInverseGamma } from "../../numerics/distributions/normal-inverse-gamma.ts";
import { inverse, solve, tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { diagonalOf, fromRows, gatherColumns, row, rowRange } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { positions } from "../../numerics/spans.ts";
import { logGamma } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";

/** What some rows of a multivariate regression leave of Jeffreys's prior. */
export interface Belief {
  /** The log integral of their likelihood under that prior. A difference of two is a marginal likelihood. */
  readonly logIntegral: number;
  /**
   * The normal-inverse-Wishart distribution, in recursive form: each response is regressed on the regressors and on the
   * responses before it. A point is each such equation's coefficients and then its variance.
   */
  distribution(): Distribution;
  /** The residual sum of squares of each response, on the regressors alone. */
  readonly residualSquares: Float64Array;
}

/** Each row is the regressors and then the responses. Undefined if they are too few to make the prior proper. */
export function beliefAfter(rows: readonly Float64Array[], responses: number): Belief | undefined {
  const crossProducts = scatter(fromRows(rows));
  const factor = rows.length >= crossProducts.rows && rows.length > 0 && tryCholesky(crossProducts);
  if (!factor) return undefined;
  const regressors = factor.rows - responses;
  const degrees = rows.length - regressors;
  const pivots = diagonalOf(factor);
  const shapeOf = (equation: number): number => (degrees - responses + 1 + equation) / 2;

  const equationOf = (equation: number): Distribution => {
    const size = regressors + equation;
    const corner = gatherColumns(rowRange(factor, 0, size), positions(size));
    const pull = crossProducts.values.slice(size * factor.rows, size * factor.rows + size);
    const given = Gaussian.of(solve(corner, pull), inverse(corner));
    return new NormalInverseGamma(given, shapeOf(equation), pivots[size] ** 2 / 2);
  };
  return {
    logIntegral:
      sum(positions(responses).map((equation) => logGamma(shapeOf(equation)))) -
      ((responses * degrees) / 2) * Math.log(Math.PI) -
      sum(pivots.map((pivot, j) => (j < regressors ? responses : degrees) * Math.log(pivot))),
    residualSquares: Float64Array.from(positions(responses, regressors), (i) =>
      sum(
        row(factor, i)
          .subarray(regressors)
          .map((entry) => entry * entry),
      ),
    ),
    distribution: () => oneAfterAnother(positions(responses).map(equationOf)),
  };
}

function oneAfterAnother(distributions: readonly Distribution[]): Distribution {
  let end = 0;
  return independentBlocks(
    distributions.map((distribution) => {
      end += distribution.dimension;
      return { coordinates: positions(distribution.dimension, end - distribution.dimension), distribution };
    }),
  );
}

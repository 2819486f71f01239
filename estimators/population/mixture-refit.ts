import { reusableBuffer } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { tryCholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { column, type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { product } from "../../numerics/linear-algebra/product.ts";
import { exponentials } from "../../numerics/log-space.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { effectiveCount, weightedCovariance } from "../../numerics/statistics/weighted-moments.ts";
import type { Adaptation } from "./loop.ts";

/** A component's mean loses its digits when its total weight is subnormal. */
const LEAST_WEIGHT = 1e-300;

/** A covariance fitted to fewer effective draws a dimension than this would shrink towards a point. */
export const DRAWS_A_DIMENSION = 5;

/**
 * The Rao-Blackwellised EM step of Cappé et al. (2008), in which every draw informs every component. It needs mixture
 * weights, and a common covariance unless it adapts them. A component that is left no weight is dropped.
 */
export function mixtureRefit(adaptCovariances: boolean): Adaptation {
  const buffer = reusableBuffer();
  return ({ proposals, points, logWeights, logProposalDensities }) => {
    const largest = maximum(logWeights);
    if (largest === -Infinity) return proposals;
    const weights = exponentials(logWeights, largest);
    const [rows, columns] = [points.rows, proposals.centres.rows];
    const shares = { rows, columns, values: buffer(rows * columns) };
    proposals.responsibilities(points, logProposalDensities, shares);
    const totals = product(weightedCoordinates(points, weights), shares);
    const masses = row(totals, points.columns);
    const living: number[] = [];
    for (let component = 0; component < columns; component++)
      if (masses[component] > LEAST_WEIGHT) living.push(component);

    const centres = zeros(living.length, points.columns);
    for (let i = 0, at = 0; i < living.length; i++) {
      for (let j = 0; j < points.columns; j++)
        centres.values[at++] = totals.values[j * columns + living[i]] / masses[living[i]];
    }
    const refitted = (component: number, index: number): Ellipsoid => {
      const own = column(shares, component).map((share, i) => (share * weights[i]) / masses[component]);
      return fittedShape(points, own, row(centres, index)) ?? proposals.component(component);
    };
    const spread = adaptCovariances ? living.map(refitted) : proposals.spread;
    return new GaussianMixture(centres, spread, new Float64Array(living.map((component) => masses[component])));
  };
}

/** A row of w x for each coordinate, and then one of w, with a column for each point. */
function weightedCoordinates({ rows, columns, values }: Matrix, weights: Float64Array): Matrix {
  const result = zeros(columns + 1, rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) result.values[j * rows + i] = weights[i] * values[i * columns + j];
  }
  result.values.set(weights, columns * rows);
  return result;
}

function fittedShape(points: Matrix, weights: Float64Array, centre: Float64Array): Ellipsoid | undefined {
  if (effectiveCount(weights) < DRAWS_A_DIMENSION * points.columns) return undefined;
  const covariance = weightedCovariance(points, weights, centre);
  const factor = tryCholesky(covariance);
  return factor && new Ellipsoid(centre, covariance, factor);
}

import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { gatherRows, plus, row } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import type { Random } from "../../numerics/random/random.ts";
import { kMeans } from "../../numerics/statistics/k-means.ts";

/** Any partition keeps the mixture's mean and covariance, so k-means need not settle. */
const ITERATIONS = 10;

/**
 * Equal proposals, summed up by a normal for each cluster of their centres. All have the proposals' covariance plus the
 * mean covariance within a cluster (Llorente et al. 2022, equations 8 to 11).
 */
export function compressed(proposals: GaussianMixture, components: number, rng: Random): GaussianMixture {
  const { centres: states } = proposals;
  const { centres, members } = kMeans(states, components, rng, ITERATIONS);
  const { centre, scale } = proposals.component(0);
  const covariance = members.reduce(
    (total, own, cluster) => plus(total, scatter(gatherRows(states, own), row(centres, cluster)), 1 / states.rows),
    scale,
  );
  const sizes = Float64Array.from(members, (own) => own.length);
  return new GaussianMixture(centres, new Ellipsoid(centre, covariance), sizes);
}

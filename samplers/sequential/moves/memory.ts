import { asColumn } from "../../../numerics/linear-algebra/matrix.ts";
import { maximum } from "../../../numerics/statistics/moments.ts";
import { type Sides, watchSides } from "../../median-sides.ts";
import type { Cloud } from "../cloud.ts";

/**
 * Returns a gauge of how well the particles remember where they are now: the highest correlation, over the log
 * likelihood and each coordinate, between lying above its median then and now.
 */
export function memoryGauge(cloud: Cloud, shares: Float64Array): () => number {
  const ofPosition = watchSides(cloud.current.free, shares);
  const ofLikelihood = watchSides(asColumn(cloud.current.logLikelihood), shares);
  return () => {
    const { free, logLikelihood } = cloud.current;
    return maximum([...ofPosition(free), ...ofLikelihood(asColumn(logLikelihood))].map(correlation));
  };
}

/** Zero where ties leave all the weight on one side. */
function correlation({ was, is, both }: Sides): number {
  const spread = was * (1 - was) * is * (1 - is);
  return spread > 1e-12 ? (both - was * is) / Math.sqrt(spread) : 0;
}

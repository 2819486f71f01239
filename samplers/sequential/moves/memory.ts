import { column } from "../../../numerics/linear-algebra/matrix.ts";
import { maximum } from "../../../numerics/statistics/moments.ts";
import { median } from "../../../numerics/statistics/quantiles.ts";
import type { Cloud } from "../cloud.ts";

/**
 * Returns a gauge of how well the particles remember where they are now: the highest correlation, over the log
 * likelihood and each coordinate, between lying above its median then and now. Heavy tails and ties do not upset it.
 */
export function memoryGauge(cloud: Cloud, shares: Float64Array): () => number {
  const features = (): Float64Array[] => {
    const { free, logLikelihood } = cloud.current;
    return [logLikelihood.slice(), ...Array.from({ length: free.columns }, (_, j) => column(free, j))];
  };
  const before = features();
  const cuts = before.map(median);
  return () => maximum(features().map((now, j) => sideCorrelation(before[j], now, cuts[j], shares)));
}

function sideCorrelation(before: Float64Array, now: Float64Array, cut: number, shares: Float64Array): number {
  let [was, is, both] = [0, 0, 0];
  for (let index = 0; index < shares.length; index++) {
    if (before[index] > cut) was += shares[index];
    if (now[index] > cut) is += shares[index];
    if (before[index] > cut && now[index] > cut) both += shares[index];
  }
  const spread = was * (1 - was) * is * (1 - is);
  return spread > 1e-12 ? (both - was * is) / Math.sqrt(spread) : 0;
}

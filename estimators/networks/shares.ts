import { add } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logSumExp } from "../../numerics/log-space.ts";
import { logGamma } from "../../numerics/special-functions.ts";
import type { Partition } from "../../targets/networks/partition.ts";

/** log H! for each region, or zero where the regions are not networks. */
export function logUnitOrders({ regions, units }: Partition): Float64Array {
  return Float64Array.from({ length: regions }, (_, region) => (units ? logGamma(units[region] + 1) : 0));
}

/**
 * From log evidences known up to a constant: each region's `share` of their sum, and the number of regions `ahead` of
 * it. Networks also get the same for Z / H!, which is what Liang (2005) prints as the evidence.
 */
export function sharesOf(logEvidences: Float64Array, partition: Partition): Record<string, Float64Array> {
  const own = { share: normalised(logEvidences), ahead: ahead(logEvidences) };
  if (!partition.units) return own;
  const divided = add(logEvidences, logUnitOrders(partition), -1);
  return { ...own, factorialShare: normalised(divided), factorialAhead: ahead(divided) };
}

function normalised(logValues: Float64Array): Float64Array {
  return exponentials(logValues, logSumExp(logValues));
}

function ahead(values: Float64Array): Float64Array {
  return values.map((own) => values.filter((other) => other > own).length);
}

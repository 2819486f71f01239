import { z } from "zod";
import { Failure } from "../errors/failure.ts";
import { varianceOfMean } from "../numerics/statistics/autocorrelation.ts";
import { sum } from "../numerics/statistics/moments.ts";
import { type NormalApproximation, squaredRadiusOf } from "../samplers/location-scale/normal-approximation.ts";

export const massOption = z.number().gt(0).lt(1).describe("The fitted normal's mass in the ellipsoid about its centre");

/** The ellipsoid B of DiCiccio et al. (1997, section 2), and what the draws say of its posterior probability P. */
interface CentralRegion {
  readonly squaredRadius: number;
  /** log P, with its standard error. */
  readonly logShare: number;
  readonly stdError: number;
}

export function centralRegion({ normal, draws, squaredRadii }: NormalApproximation, mass: number): CentralRegion {
  const squaredRadius = squaredRadiusOf(mass, normal.dimension);
  const inside = indicators(squaredRadii, squaredRadius);
  const share = sum(inside) / inside.length;
  if (share === 0)
    throw new Failure("not-finite", `None of the ${inside.length} draws fell in the ellipsoid of mass ${mass}.`);
  return { squaredRadius, logShare: Math.log(share), stdError: Math.sqrt(varianceOfMean(inside, draws)) / share };
}

/** The values that belong to points inside the region. */
export function within(region: CentralRegion, squaredRadii: Float64Array, values: Float64Array): Float64Array {
  const kept = new Float64Array(values.length);
  return kept.subarray(0, compact(values, squaredRadii, region.squaredRadius, kept));
}

function indicators(squaredRadii: Float64Array, limit: number): Float64Array {
  const inside = new Float64Array(squaredRadii.length);
  for (let i = 0; i < inside.length; i++) inside[i] = Number(squaredRadii[i] < limit);
  return inside;
}

/** Returns how many it kept. Writing every value spares a branch that could not be predicted. */
function compact(values: Float64Array, squaredRadii: Float64Array, limit: number, kept: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    kept[count] = values[i];
    count += Number(squaredRadii[i] < limit);
  }
  return count;
}

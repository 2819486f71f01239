import type { Gradient, LogDensity } from "../../numerics/density.ts";
import type { Sample } from "../../numerics/distributions/distribution.ts";
import { zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import type { Target } from "../contract.ts";

/** The log density that is the sum of one term for each coordinate. */
export function sumOfTerms(term: (x: number) => number): LogDensity {
  return ({ columns, values }, out) => {
    for (let i = 0, at = 0; i < out.length; i++) {
      let total = 0;
      for (let j = 0; j < columns; j++) total += term(values[at++]);
      out[i] = total;
    }
  };
}

/** Its gradient, from the slope of a term. */
export function slopesOfTerms(slope: (x: number) => number): Gradient {
  return ({ values }, out) => {
    for (let at = 0; at < values.length; at++) out.values[at] = slope(values[at]);
  };
}

/** Points whose coordinates are independent and alike. */
export function independentCoordinates(dimension: number, draw: (rng: Random) => number): Sample {
  return (rng, count) => {
    const points = zeros(count, dimension);
    for (let at = 0; at < points.values.length; at++) points.values[at] = draw(rng);
    return points;
  };
}

/** Independent normals about zero. */
export function sphericalPrior(
  dimension: number,
  deviation: number,
): Required<Pick<Target, "dimension" | "logPrior" | "samplePrior">> {
  const [logPeak, halfPrecision] = [-LOG_TWO_PI / 2 - Math.log(deviation), 0.5 / deviation ** 2];
  return {
    dimension,
    logPrior: sumOfTerms((x) => logPeak - halfPrecision * x * x),
    samplePrior: independentCoordinates(dimension, (rng) => deviation * rng.normal()),
  };
}

import { z } from "zod";
import { type LogDensity, productOf } from "../../numerics/density.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { diagonal } from "../../numerics/linear-algebra/matrix.ts";
import { defineTarget } from "../contract.ts";
import { boxQuadrature } from "../quadrature-truth.ts";

/** Beyond this in either coordinate, the potential is over 250. */
const REACH = 6;

/** The prior is exp(-U0), normalised, and the likelihood exp(U0 - U1). So Z is the ratio of the two potentials' integrals. */
export const doubleWell = defineTarget({
  id: "double-well",
  summary: "A quartic potential with two wells in the plane, reached from a normal prior that covers only one",
  citation: "Rischard, Jacob and Pillai (2018), section 3.1.2",
  options: z.strictObject({}),
  examples: [{}],
  build() {
    const prior = Gaussian.of(Float64Array.of(-2, 0), diagonal([0.5, 1]));
    const side = [-REACH, REACH] as const;
    return {
      dimension: 2,
      logPrior: prior.logDensity,
      samplePrior: prior.sample,
      sampleStart: Gaussian.of(new Float64Array(2), diagonal([4, 1])).sample,
      logLikelihood,
      truth: () => boxQuadrature(productOf(prior.logDensity, logLikelihood), [side, side]),
    };
  },
});

const square = (x: number): number => x * x;

const logLikelihood: LogDensity = ({ values }, out) => {
  for (let index = 0; index < out.length; index++) {
    const x = values[2 * index];
    const y = values[2 * index + 1];
    const quartics = square(square(x + y)) + square(square(x - y));
    const wells = (square(square(x - 1) - y * y) + 10 * square(x * x - 5) + quartics) / 10;
    out[index] = square(x + 2) + (y * y) / 2 - wells;
  }
};

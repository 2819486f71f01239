import { z } from "zod";
import { cholesky, inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { diagonalOf, plus, row } from "../../numerics/linear-algebra/matrix.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";

/** The truth is by quadrature over the source's position. */
const EXAMPLE = {
  use: "sensor-network",
  knownPower: 5000,
  sensorsPerSide: 2,
  levels: 3,
  topThreshold: 1,
  noiseVariance: 0.01,
  prior: { sd: 6 },
  data: { sources: 1 },
  truth: { varianceBound: { value: [20.562846, 20.562846] } },
};

export const cramerRaoBound = defineEstimator({
  id: "cramer-rao-bound",
  summary: "The posterior Cramér-Rao bound on each parameter's squared error, averaged over the prior and the data",
  citation: "Van Trees (1968), Detection, Estimation, and Modulation Theory; Nguyen (2014), section 3.3",
  options: z.strictObject({ draws: ownDrawsOption }),
  needs: ["samplePrior", "fisherInformation"],
  example: { target: EXAMPLE },
  budget: (evaluations) => ({ options: { draws: evaluations } }),
  run({ target, rng, sampleSize }, { draws = sampleSize }) {
    const { ofData, ofPrior } = target.fisherInformation;
    const points = target.samplePrior(rng, draws);
    let information = ofPrior;
    for (let index = 0; index < draws; index++) information = plus(information, ofData(row(points, index)), 1 / draws);
    return { varianceBound: diagonalOf(inverse(cholesky(information, "information"))) };
  },
});

import { z } from "zod";
import { squaredDistance, times } from "../../numerics/linear-algebra/vector.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { Contours } from "./contours.ts";
import { drawsWithin, warmUpFor, warmUpOption } from "./options.ts";

export const posteriorPredictive = defineEstimator({
  id: "posterior-predictive",
  summary: "The mean squared error of each network's posterior mean, on the training rows and on the rest",
  citation: "Liang (2005), section 3.2",
  options: z.strictObject({
    draws: ownDrawsOption.describe(
      "The steps, which the sizes share equally; by default as many as the sampler's draws",
    ),
    warmUp: warmUpOption,
    thin: count.default(20).describe("Predict once in this many steps"),
  }),
  needs: ["regressionNetworks"],
  example: {
    target: {
      use: "mlp-regression",
      data: { inline: { x: [-1.5, -1, 0, 0.5, 1, 2], y: [-1.2, -1.4, 0.6, 0.1, 1.4, 0.9] } },
      units: [1, 1],
      prior: { shape: 3, rate: 1, scale: 2 },
      // By quadrature over the unit's two weights.
      truth: { trainingError: { value: [0.2129161], kind: "quadrature" } },
    },
  },
  budget: (evaluations, { warmUp }) => ({ options: { draws: drawsWithin(evaluations, warmUp) } }),
  run({ target: { regressionNetworks: networks }, rng, sampleSize }, { draws = sampleSize, warmUp, thin }) {
    const { partition, training, test } = networks;
    const contours = Contours.byRegion(partition, false);
    const steps = Math.ceil(draws / partition.regions);
    const sums = partition.units.map((_, region) => {
      const chain = partition.start(rng, [region, region]);
      for (let left = warmUpFor(draws, warmUp) / partition.regions; left > 0; left--) contours.step(chain, rng);
      chain.freeze();
      const own = {
        training: new Float64Array(training.response.length),
        test: new Float64Array(test.response.length),
      };
      for (let step = 0; step < steps; step++) {
        contours.step(chain, rng);
        if (step % thin === 0) networks.addPredictions(chain.current, own);
      }
      return own;
    });
    const errorsOn = (part: "training" | "test"): number[] => {
      const { response } = networks[part];
      return sums.map(
        (own) => squaredDistance(times(own[part], 1 / Math.ceil(steps / thin)), response) / response.length,
      );
    };
    return { trainingError: errorsOn("training"), testError: test.response.length > 0 ? errorsOn("test") : undefined };
  },
});

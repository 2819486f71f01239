import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { defineTarget } from "../contract.ts";
import { positive } from "../definition.ts";
import type { Prediction } from "./observations.ts";
import { inverseProblem, problemOptions } from "./problem.ts";

export const rssLocalisation = defineTarget({
  id: "rss-localisation",
  summary: "The place of a source from the signal strengths at fixed sensors, whose noise covariance is unknown",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), section 7.1",
  options: problemOptions.extend({
    sensors: z
      .array(z.tuple([z.number(), z.number()]))
      .min(1)
      .describe("The place of each, which gives one output"),
    attenuation: positive.default(10).describe("A strength is minus this times the log of the squared distance"),
  }),
  examples: [
    {
      sensors: [
        [0.5, 1],
        [3.5, 1],
        [2, 3],
      ],
      prior: { box: [1.5, 3] },
      data: { simulate: { rows: 6, parameters: [2.5, 2] } },
    },
  ],
  build({ sensors, attenuation, ...problem }, context) {
    // Far away the residuals grow as log r, so that under this prior the likelihood falls only as a power of log r.
    if (problem.prior === "flat" && problem.noisePrior !== "flat" && problem.noisePrior.family === "inverse-wishart") {
      throw new OptionError(
        ["prior"],
        "With an inverse Wishart noisePrior, a flat prior makes Z infinite. Give a box.",
      );
    }
    const outputs = sensors.length;
    const predict: Prediction = (point, _, out) => {
      for (let k = 0; k < outputs; k++) {
        out[k] = -attenuation * Math.log((point[0] - sensors[k][0]) ** 2 + (point[1] - sensors[k][1]) ** 2);
      }
      for (let at = outputs; at < out.length; at++) out[at] = out[at - outputs];
    };
    return inverseProblem({ dimension: 2, outputs, prediction: () => predict }, problem, context);
  },
});

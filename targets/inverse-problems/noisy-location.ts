import { defineTarget } from "../contract.ts";
import { dimensionOption } from "../definition.ts";
import type { Prediction } from "./observations.ts";
import { inverseProblem, problemOptions } from "./problem.ts";

const predict: Prediction = (point, _, out) => {
  for (let at = 0; at < out.length; at++) out[at] = point[at % point.length];
};

export const noisyLocation = defineTarget({
  id: "noisy-location",
  summary: "The common mean of vectors whose noise has an unknown covariance: the simplest inverse problem",
  options: problemOptions.extend({ dimension: dimensionOption.default(1).describe("The length of each vector") }),
  examples: [{ data: { simulate: { rows: 8, parameters: [1] } } }],
  build: ({ dimension, ...problem }, context) =>
    inverseProblem({ dimension, outputs: dimension, prediction: () => predict }, problem, context),
});

import { column } from "../../numerics/linear-algebra/matrix.ts";
import { defineEstimator } from "../contract.ts";
import { averages } from "./averages.ts";
import { checkTasks, spendOnTasks, taskNeeds, taskOptions, taskQuantities, taskSamples } from "./tasks.ts";

export const monteCarlo = defineEstimator({
  id: "mc",
  summary: "The plain average over the sampler's posterior draws, or over those of related tasks",
  options: taskOptions,
  needs: [],
  needsFor: taskNeeds,
  prefers: ["integrands"],
  check: checkTasks,
  budget: spendOnTasks,
  run: (context, options) =>
    averages(taskQuantities(options), {}, function* (quantity) {
      for (const { values, chains } of taskSamples(context, options, quantity)) {
        for (let j = 0; j < values.columns; j++) yield { terms: column(values, j), chains };
      }
    }),
});

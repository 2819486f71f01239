import type { z } from "zod";
import { gradientAt } from "../../numerics/density.ts";
import { rowRange } from "../../numerics/linear-algebra/matrix.ts";
import type { Coordinates } from "../../samplers/coordinates.ts";
import { defineEstimator, type EstimatorDefinition } from "../contract.ts";
import { averages } from "../expectation/averages.ts";
import {
  checkTasks,
  spendOnTasks,
  type TaskContext,
  type TaskOptions,
  taskNeeds,
  taskOptions,
  taskQuantities,
  taskSamples,
} from "../expectation/tasks.ts";
import { type ControlledMean, checkControl, controlledMeans } from "./controlled-means.ts";
import type { ControlMethod, ControlOptions } from "./methods.ts";
import type { Sample } from "./samples.ts";
import { posteriorScores } from "./scores.ts";

type Options = TaskOptions & ControlOptions;

/** A method as an estimator of expectations. The coordinates of one quantity are the tasks of one fit. */
export function controlEstimator(method: ControlMethod): EstimatorDefinition {
  const { id, summary, citation } = method;
  const { shape } = method.options;
  return defineEstimator({
    id,
    summary,
    citation,
    options: taskOptions.extend(shape) as unknown as z.ZodType<Options, Partial<Options>>,
    needs: [],
    needsFor: (options) => [...taskNeeds(options), ...(options.tasks === "related" ? [] : ["gradient" as const])],
    prefers: ["integrands"],
    check(options, space) {
      checkTasks(options, space);
      checkControl(options, space.dimension);
    },
    example: {
      options: {
        ...("centres" in shape && { centres: 16 }),
        ...("epochs" in shape && { epochs: 20 }),
        ...("iterations" in shape && { iterations: 1 }),
      },
    },
    // A draw takes a density and a gradient.
    budget: (evaluations, options) => spendOnTasks(evaluations, options, 2),
    run(context, options) {
      const quantities = taskQuantities(options);
      const meansOf = (quantity: string): ControlledMean[] =>
        controlledMeans(scoredSamples(context, method, options, quantity), method, options, context.rng);
      if (options.split) return averages(quantities, {}, (name) => meansOf(name) as Required<ControlledMean>[]);
      return Object.fromEntries(quantities.map((name) => [name, meansOf(name).map(({ value }) => value)]));
    },
  });
}

function scoredSamples(
  context: TaskContext,
  { joint }: ControlMethod,
  options: TaskOptions & { coordinates: Coordinates },
  quantity: string,
): Sample[] {
  const samples = taskSamples(context, options, quantity);
  if (options.tasks === "related") {
    const { tasks, distributions } = context.target.relatedTasks;
    return samples.map((sample, task) => {
      const own = distributions[tasks[task].distribution];
      const wanted = joint ? distributions : [own];
      const scores = wanted.map(({ score }) => gradientAt(score, sample.points));
      return { ...sample, scores, distribution: wanted.indexOf(own) };
    });
  }
  const all = context.shared(posteriorScores, { coordinates: options.coordinates });
  return samples.map(({ values, chains, firstRow }) => {
    const [points, scores] = [all.points, all.scores].map((each) => rowRange(each, firstRow, firstRow + values.rows));
    return { points, values, chains, scores: [scores], distribution: 0 };
  });
}

import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { column, fromColumns, type Matrix, rowRange } from "../../numerics/linear-algebra/matrix.ts";
import type { Dependence } from "../../numerics/statistics/autocorrelation.ts";
import { type Context, defineStage, type View } from "../../samplers/stage.ts";
import { count, perCoordinate, spread } from "../../targets/definition.ts";
import type { Spending } from "../contract.ts";
import { checkQuantities, integrandNamed, quantitiesOption } from "./integrands.ts";

export const taskOptions = z.strictObject({
  quantities: quantitiesOption,
  tasks: z
    .enum(["shared", "separate", "related"])
    .default("shared")
    .describe(
      "The coordinates of a quantity share the posterior draws, or each takes an equal, separate stretch of them. " +
        "With related, the quantity is integral: the target's related tasks, each on draws of its own",
    ),
  draws: perCoordinate(count).optional().describe("The points of each related task; by default as many as the sampler"),
});

export type TaskOptions = z.output<typeof taskOptions>;

export type TaskContext = Context<"posteriorDraws" | "relatedTasks", "integrands">;

/** Draws of one distribution, with a column of values for each task that uses them. */
interface TaskSample extends Dependence {
  readonly points: Matrix;
  readonly values: Matrix;
  /** Where it starts among the posterior draws. */
  readonly firstRow: number;
}

export function taskNeeds({ tasks }: TaskOptions): ["posteriorDraws" | "relatedTasks"] {
  return [tasks === "related" ? "relatedTasks" : "posteriorDraws"];
}

export function checkTasks(options: TaskOptions, target: View<never, "integrands" | "relatedTasks">): void {
  const { tasks, quantities, draws } = options;
  checkQuantities(options, target);
  if (tasks !== "related" && draws) throw new OptionError(["draws"], "This is for related tasks. Set the sampler's.");
  if (tasks === "related" && quantities.join() !== "mean") {
    throw new OptionError(["quantities"], "Related tasks have one quantity, integral. Remove this.");
  }
  if (draws && target.relatedTasks) spread(draws, target.relatedTasks.tasks.length, "draws");
}

/** A draw costs `perDraw` evaluations. A budget does not know how many related tasks there are to divide it among. */
export function spendOnTasks(evaluations: number, { tasks }: TaskOptions, perDraw = 1): Spending<never> {
  if (tasks === "related") throw new OptionError(["tasks"], "Related tasks take no budget. Give their draws.");
  return { sampling: Math.floor(evaluations / perDraw) };
}

export function taskQuantities({ tasks, quantities }: TaskOptions): string[] {
  return tasks === "related" ? ["integral"] : quantities;
}

/** Their columns, in order, are the quantity's coordinates. */
export function taskSamples(context: TaskContext, options: TaskOptions, quantity: string): TaskSample[] {
  if (options.tasks === "related") return context.shared(relatedDraws, { draws: options.draws });
  const { points, chains } = context.draws;
  const values = integrandNamed(context.target, quantity).at(points);
  if (options.tasks === "shared") return [{ points, values, chains, firstRow: 0 }];
  return Array.from({ length: values.columns }, (_, task) => {
    const [start, end] = [task, task + 1].map((edge) => Math.floor((edge * points.rows) / values.columns));
    return {
      points: rowRange(points, start, end),
      values: fromColumns([column(rowRange(values, start, end), task)]),
      chains: chains && [end - start],
      firstRow: start,
    };
  });
}

const relatedDraws = defineStage({
  id: "related-draws",
  options: taskOptions.pick({ draws: true }),
  per: "repetition",
  needs: ["relatedTasks"],
  run({ target, rng, sampleSize }, { draws = sampleSize }): TaskSample[] {
    const { tasks, distributions } = target.relatedTasks;
    const sizes = spread(draws, tasks.length, "draws");
    return tasks.map(({ distribution, at }, task) => {
      const points = distributions[distribution].sample(rng, sizes[task]);
      return { points, values: fromColumns([at(points)]), firstRow: 0 };
    });
  },
});

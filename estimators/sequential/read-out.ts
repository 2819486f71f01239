import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { suggestion } from "../../errors/suggestion.ts";
import { gatherRows } from "../../numerics/linear-algebra/matrix.ts";
import { resample } from "../../numerics/random/resampling.ts";
import { weightedMean } from "../../numerics/statistics/weighted-moments.ts";
import type { Context, Need, View } from "../../samplers/stage.ts";
import type { WeightedPoints } from "../../targets/losses.ts";
import type { Quantity } from "../estimate.ts";
import { checkQuantities, integrandNamed, quantitiesOption } from "../expectation/integrands.ts";
import { relabelled } from "./relabelling.ts";

export const readOutOptions = z.strictObject({
  quantities: quantitiesOption,
  relabel: z
    .boolean()
    .default(false)
    .describe("Undo the switching of exchangeable labels first. The expectations are then relabelled.mean and so on"),
  losses: z
    .array(z.string())
    .default([])
    .describe(
      "The target's own measures of the sample against the truth, such as ksDistance. They make it a yardstick",
    ),
});

type ReadOut = z.output<typeof readOutOptions>;

const MOST_RELABELLED = 1000;

export function readOutNeeds({ relabel, losses }: ReadOut): Need[] {
  return [
    ...(relabel ? (["exchangeable"] as const) : []),
    ...(losses.length > 0 ? (["losses", "truth"] as const) : []),
  ];
}

export function checkReadOut(options: ReadOut, target: View<never, "integrands" | "losses">): void {
  checkQuantities(options, target);
  const offered = Object.keys(target.losses ?? {});
  const unknown = options.losses.find((name) => !offered.includes(name));
  if (unknown === undefined) return;
  throw new OptionError(["losses"], `This target has no loss "${unknown}". ${suggestion(unknown, offered)}`);
}

/** What a weighted sample says of the posterior. */
export function readOut(context: Context<Need>, weighted: WeightedPoints, options: ReadOut): Record<string, Quantity> {
  const { target } = context;
  const sample = options.relabel ? withOneLabelling(context, weighted) : weighted;
  return Object.fromEntries([
    ...options.quantities.map((name) => [
      options.relabel ? `relabelled.${name}` : name,
      weightedMean(integrandNamed(target, name).at(sample.points), sample.shares),
    ]),
    ...options.losses.map((name) => [name, target.losses[name](sample)]),
  ]);
}

function withOneLabelling({ target, rng }: Context<Need>, { points, shares }: WeightedPoints): WeightedPoints {
  const count = Math.min(points.rows, MOST_RELABELLED);
  const draws = gatherRows(points, resample(shares, count, "systematic", rng));
  return { points: relabelled(draws, target.exchangeable), shares: new Float64Array(count).fill(1 / count) };
}

import { groupBy } from "../../results/grouping.ts";
import type { Chart } from "../charts/chart.ts";
import { settingScale } from "../charts/scale-choice.ts";
import type { Quantity } from "../content/quantities.ts";
import { describeAxes } from "../content/variants.ts";
import { errorPlot, type Placing } from "./error-plot.ts";
import { plottedMeasures } from "./measures.ts";

const MOST_STEPS = 60;

/** The error as each estimator proceeds. */
export function traceCharts(quantity: Quantity): Chart[] {
  const lines = [...groupBy(quantity.traces, ({ summary }) => summary).values()];
  const shown = lines.flatMap(thinned);
  const placing: Placing = {
    title: "step",
    x: ({ step }) => Number(step),
    describe: ({ step }) => `step ${step}`,
    scale: settingScale,
    panel: ({ cell }) => describeAxes(cell.axes),
    joined: true,
    note:
      shown.length < quantity.traces.length
        ? `Long traces are thinned to ${MOST_STEPS} steps; summary.csv has them all.`
        : undefined,
  };
  return plottedMeasures(quantity).flatMap((measure) => errorPlot(quantity, shown, measure, placing));
}

/** Evenly, keeping both ends. */
function thinned<Item>(items: readonly Item[]): readonly Item[] {
  if (items.length <= MOST_STEPS) return items;
  return Array.from(
    { length: MOST_STEPS },
    (_, index) => items[Math.round((index * (items.length - 1)) / (MOST_STEPS - 1))],
  );
}

import { distinct, groupBy } from "../../results/grouping.ts";
import type { Chart } from "../charts/chart.ts";
import { magnitudeScale } from "../charts/scale-choice.ts";
import type { Quantity, Result } from "../content/quantities.ts";
import { describeAxes } from "../content/variants.ts";
import { formatCount, formatSeconds } from "../format/numbers.ts";
import { sentences } from "../format/text.ts";
import { errorPlot } from "./error-plot.ts";
import { plottedMeasures } from "./measures.ts";
import { type Sweep, sweepsOf } from "./sweeps.ts";

const COSTS = [
  { kind: "evaluations", print: (count: number): string => `${formatCount(count)} evaluations` },
  { kind: "seconds", print: formatSeconds },
] as const;

/** The error against evaluations and against time. Only estimates of the same target share a panel. */
export function costCharts(quantity: Quantity): Chart[] {
  const { results } = quantity;
  const budget = sweepsOf(quantity).find((sweep) => isBudget(sweep, results));
  return COSTS.filter(({ kind }) => results.some(({ summary }) => summary.totalCost[kind] > 0)).flatMap(
    ({ kind, print }) =>
      errorPlot(quantity, results, plottedMeasures(quantity)[0], {
        title: kind,
        x: ({ summary }) => summary.totalCost[kind],
        describe: ({ cell, summary }) =>
          [describeAxes(cell.axes), print(summary.totalCost[kind])].filter(Boolean).join(", "),
        scale: magnitudeScale,
        panel: ({ cell }) => describeAxes(cell.axes, budget?.others),
        isAcrossSeries: true,
        joined: budget !== undefined,
        note: sentences(
          "The cost is that of one repetition, shared stages included.",
          budget && `Lines join the values of ${budget.name}.`,
        ),
      }),
  );
}

/** An axis that changes the cost and leaves the target alone. */
function isBudget({ numeric, others }: Sweep, results: readonly Result[]): boolean {
  const lines = [...groupBy(results, ({ name, cell }) => `${name}\n${describeAxes(cell.axes, others)}`).values()];
  const varies = (read: (result: Result) => unknown): boolean =>
    lines.some((line) => distinct(line.map(read)).length > 1);
  return (
    numeric &&
    varies(({ summary }) => summary.totalCost.evaluations) &&
    !varies(({ cell }) => JSON.stringify(cell.target))
  );
}

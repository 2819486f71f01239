import { distinct, groupBy } from "../../results/grouping.ts";
import type { CellEntry } from "../../results/store/manifest.ts";
import type { Chart } from "../charts/chart.ts";
import { settingScale } from "../charts/scale-choice.ts";
import type { Quantity } from "../content/quantities.ts";
import { describeAxes } from "../content/variants.ts";
import { errorPlot, type Placing } from "./error-plot.ts";
import { plottedMeasures } from "./measures.ts";

/** An axis that takes several values. */
export interface Sweep {
  readonly name: string;
  readonly numeric: boolean;
  /** The axes that need panels: all the others but those linked to this one, which its value decides. */
  readonly others: readonly string[];
}

export function sweepsOf({ results }: Quantity): Sweep[] {
  const cells = distinct(results.map(({ cell }) => cell));
  const names = distinct(cells.flatMap(({ axes }) => Object.keys(axes)));
  const varies = (name: string, among: readonly CellEntry[]): boolean =>
    distinct(among.map(({ axes }) => axes[name])).length > 1;
  return names
    .filter((name) => varies(name, cells))
    .map((name) => {
      const levels = [...groupBy(cells, ({ axes }) => axes[name]).values()];
      const others = names.filter((other) => levels.some((level) => varies(other, level)));
      return { name, others, numeric: cells.every(({ axes }) => Number.isFinite(axes[name])) };
    });
}

/** The error along each swept axis. */
export function sweepCharts(quantity: Quantity): Chart[] {
  return sweepsOf(quantity).flatMap(({ name, numeric, others }) => {
    const placing: Placing = {
      title: name,
      x: ({ cell }) => (numeric ? Number(cell.axes[name]) : String(cell.axes[name])),
      describe: ({ cell }) => describeAxes(cell.axes),
      scale: numeric ? settingScale : undefined,
      panel: ({ cell }) => describeAxes(cell.axes, others),
      joined: numeric,
      dodged: numeric,
    };
    return plottedMeasures(quantity).flatMap((measure) => errorPlot(quantity, quantity.results, measure, placing));
  });
}

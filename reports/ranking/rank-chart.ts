import type { Ranking } from "../../results/ranking/ranking.ts";
import { numericAxis, rowAxis } from "../charts/axes.ts";
import { type Chart, hoverText, inPanels, Labels, type Specification } from "../charts/chart.ts";
import { linearScale } from "../charts/scales.ts";
import { COLOURS } from "../charts/theme.ts";
import { describeAxes } from "../content/variants.ts";
import { inOneLine } from "../format/numbers.ts";
import { bracketedEntry } from "./standing-tables.ts";

/** Mean ranks with their intervals, a panel for each league. */
export function rankChart({ leagues }: Ranking): Chart {
  const estimators = leagues.toReversed().flatMap(({ standings }) => standings.map(({ estimator }) => estimator));
  const rows = new Labels("rows", estimators, 56);
  const panels = new Labels(
    "panels",
    leagues.map(({ axes }) => describeAxes(axes)),
    36,
  );
  const values = leagues.flatMap(({ axes, standings }) =>
    standings.map(({ estimator, rank, meanRank }) => ({
      ...meanRank,
      row: rows.positionOf(estimator),
      panel: panels.positionOf(describeAxes(axes)),
      hover: hoverText(
        estimator,
        describeAxes(axes),
        `rank ${inOneLine(bracketedEntry(rank, 0))}`,
        `mean rank ${inOneLine(bracketedEntry(meanRank, 1))}`,
      ),
    })),
  );
  const scale = linearScale([1, rows.count]);
  const x = (field: string): Specification =>
    numericAxis(field, "Mean rank over the cells; lower is better", scale, 48);
  const names = rowAxis("row", rows);
  const y = { ...names, axis: { ...(names.axis as Specification), grid: true } };
  const layer = [
    {
      mark: { type: "rule", color: COLOURS[0], strokeWidth: 2, aria: false },
      encoding: { y, x: x("low"), x2: { field: "high" } },
    },
    {
      mark: { type: "point", filled: true, size: 45, opacity: 1, color: "#222" },
      encoding: { y, x: x("value"), description: { field: "hover" } },
    },
  ];
  const panel = { width: panels.count > 1 ? 330 : 480, height: { step: 2 + 14 * rows.mostLines }, layer };
  return {
    title: "Mean ranks",
    note: `Bars hold 95% of the bootstrap over repetitions.${panels.count > 1 ? " The order is that of the last panel." : ""}`,
    specification: { data: { values }, params: [rows.parameter, panels.parameter], ...inPanels(panels, 3, panel) },
  };
}

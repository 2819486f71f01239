import { type Comparison, fails, type GateRow } from "../../results/gate/comparison.ts";
import { groupBy } from "../../results/grouping.ts";
import { BOX_KEY, type Box, boxChart, spreadOf } from "../charts/box-chart.ts";
import type { Chart } from "../charts/chart.ts";
import { signedScale } from "../charts/scale-choice.ts";
import { htmlFigures } from "../html/figure.ts";
import { alertBox, bullets, html } from "../html/markup.ts";
import { renderPage } from "../html/page.ts";
import { htmlTable } from "../html/table.ts";
import { assurance, changeTable, findings, headline, sensitivityTable } from "./content.ts";

const MOST_PLOTTED = 100;

export async function renderComparison(title: string, comparison: Comparison): Promise<string> {
  const { rows, passed } = comparison;
  const plotted = [...rows.filter(fails), ...rows.filter((row) => !fails(row))].slice(0, MOST_PLOTTED);
  const charts = Array.from(
    groupBy(plotted, (row) => `${row.quantity}${row.cell === "default" ? "" : `, ${row.cell}`}`),
  ).flatMap(([name, each]) => beforeAndAfter(name, each));
  return renderPage({
    title: `Accuracy check: ${title}`,
    introduction: [
      html`<p><b>${headline(comparison)}</b></p>`,
      passed ? bullets(findings(comparison)) : alertBox("Findings", findings(comparison)),
      html`<p>${assurance(comparison)}</p>`,
    ],
    sections: [
      { title: "Measures", content: htmlTable(changeTable(comparison)) },
      {
        title: "Before and after",
        content: [
          await htmlFigures(charts),
          rows.length > MOST_PLOTTED &&
            html`<p class="note">Only the first ${MOST_PLOTTED} rows are plotted, failing ones first.</p>`,
        ],
      },
      { title: "Sensitivity", content: rows.some((row) => row.detectable) && htmlTable(sensitivityTable(comparison)) },
    ],
  });
}

function beforeAndAfter(name: string, rows: readonly GateRow[]): Chart[] {
  const boxes = rows.flatMap(({ estimator, errors, changes }) => {
    const origin = changes.find(({ measure }) => measure === "mean")?.before ?? 0;
    return (["before", "after"] as const)
      .filter((when) => errors[when].length > 0 && changes.length > 0)
      .map(
        (when): Box => ({
          panel: "",
          label: `${estimator}, ${when}`,
          spread: spreadOf(errors[when].map((error) => error - origin)),
        }),
      );
  });
  if (boxes.length === 0) return [];
  const hasTruth = rows.some(({ changes }) => changes.some(({ measure }) => measure === "bias"));
  const scale = signedScale(boxes.map(({ spread }) => [spread.least, spread.greatest]));
  return [
    {
      title: name,
      note: BOX_KEY,
      specification: boxChart(boxes, hasTruth ? "Error" : "Estimate less the baseline's mean", scale),
    },
  ];
}

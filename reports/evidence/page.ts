import { NORMAL_95 } from "../../numerics/special-functions.ts";
import { median } from "../../numerics/statistics/quantiles.ts";
import type { Evidence } from "../../results/evidence.ts";
import { BOX_KEY, boxChart, spreadOf } from "../charts/box-chart.ts";
import type { Chart } from "../charts/chart.ts";
import { linearScale } from "../charts/scales.ts";
import { seriesFigures } from "../charts/series-figures.ts";
import { barEnds } from "../charts/series-plot.ts";
import { htmlFigures } from "../html/figure.ts";
import { alertBox, bullets, html } from "../html/markup.ts";
import { renderPage } from "../html/page.ts";
import { htmlTable } from "../html/table.ts";
import { conclusions, describeDraws, estimateTable, withError } from "./content.ts";

/** `logDensities` has one entry for each chain. */
export async function renderEvidence(
  evidence: Evidence,
  files: readonly string[],
  logDensities: readonly Float64Array[],
): Promise<string> {
  return renderPage({
    title: "Evidence from posterior draws",
    introduction: [
      conclusions(evidence).map((line) => html`<p><b>${line}</b></p>`),
      alertBox("Warnings", evidence.warnings),
    ],
    sections: [
      {
        title: "Estimates",
        content: [htmlTable(estimateTable(evidence)), await htmlFigures(estimateCharts(evidence))],
      },
      {
        title: "Draws",
        content: [
          html`<p>${describeDraws(evidence)}</p>`,
          bullets(files),
          await htmlFigures([chainChart(logDensities)]),
        ],
      },
    ],
  });
}

function estimateCharts({ estimates }: Evidence): Chart[] {
  const points = estimates
    .filter(({ caution }) => !caution)
    .map(({ estimator, logZ, stdError }) => {
      const [y, reach] = [logZ - estimates[0].logZ, NORMAL_95 * (stdError ?? 0)];
      return {
        series: "Estimate",
        panel: "",
        x: estimator,
        y,
        low: y - reach,
        high: y + reach,
        hover: withError(logZ, stdError),
      };
    });
  const y = { title: "log Z less the recommended estimate", scale: linearScale(barEnds(points)) };
  const plot = { points, series: ["Estimate"], x: { title: "Estimator" }, y, joined: false };
  return seriesFigures(
    "Agreement of the methods",
    "Bars are ±1.96 standard errors. Methods with a caution are left out.",
    plot,
  );
}

function chainChart(logDensities: readonly Float64Array[]): Chart {
  const centre = median(logDensities.map(median));
  const boxes = logDensities.map((values, index) => ({
    panel: "",
    label: `Chain ${index + 1}`,
    spread: spreadOf(values.map((value) => value - centre)),
  }));
  const scale = linearScale(boxes.flatMap(({ spread }) => [spread.least, spread.greatest]));
  return {
    title: "The log density by chain",
    note: BOX_KEY,
    specification: boxChart(boxes, "Log density less its median", scale),
  };
}

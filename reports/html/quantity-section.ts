import { distinct } from "../../results/grouping.ts";
import type { Manifest } from "../../results/store/manifest.ts";
import { SHAPES } from "../charts/theme.ts";
import {
  biasTable,
  calibrationTable,
  coordinateTable,
  naturalScaleTable,
  otherMeasuresTable,
  vrfTable,
} from "../content/accuracy-tables.ts";
import { isCrowded } from "../content/crowding.ts";
import { heatMap } from "../content/heat-map.ts";
import { hasNonPositive, hasTruth, type Quantity } from "../content/quantities.ts";
import { describeTruths, truthTable } from "../content/truth.ts";
import { counted } from "../format/text.ts";
import { costCharts } from "../plots/cost.ts";
import { distributionCharts } from "../plots/distributions.ts";
import { sweepCharts } from "../plots/sweeps.ts";
import { traceCharts } from "../plots/traces.ts";
import { htmlFigures } from "./figure.ts";
import { type Content, folded, html } from "./markup.ts";
import type { Section } from "./page.ts";
import { htmlTable } from "./table.ts";

const MOST_PLOTS_UNFOLDED = 4;

/**
 * The tables and plots of one scalar or vector. With too many results, a heat map stands in for the plots that would
 * grow. Only the run's leading quantity has plots unfolded.
 */
export async function quantitySection(quantity: Quantity, { versus }: Manifest, leads: boolean): Promise<Section> {
  const naturalScale = htmlTable(naturalScaleTable(quantity));
  const crowded = isCrowded(quantity.results);
  const hasRoom = !crowded || distinct(quantity.results.map(({ name }) => name)).length <= SHAPES.length;
  const boxes = crowded ? [] : distributionCharts(quantity);
  const lines = [...traceCharts(quantity), ...(hasRoom ? [...sweepCharts(quantity), ...costCharts(quantity)] : [])];
  const [shown, hidden] = leads
    ? [lines.slice(0, MOST_PLOTS_UNFOLDED), lines.slice(MOST_PLOTS_UNFOLDED)]
    : [[], [...boxes, ...lines]];
  const content = [
    truthOf(quantity),
    htmlTable(biasTable(quantity)),
    quantity.results.some(hasNonPositive) && naturalScale,
    crowded ? htmlTable(heatMap(quantity)) : leads && (await htmlFigures(boxes)),
    htmlTable(vrfTable(quantity, versus)),
    htmlTable(calibrationTable(quantity)),
    await htmlFigures(shown),
    folded(counted(hidden.length, leads ? "more plot" : "plot"), await htmlFigures(hidden)),
    folded("Mean and absolute errors", htmlTable(otherMeasuresTable(quantity))),
    !quantity.results.some(hasNonPositive) && folded("On the natural scale", naturalScale),
    folded("By coordinate", htmlTable(coordinateTable(quantity))),
  ];
  return { title: `Accuracy of ${quantity.name}`, content };
}

function truthOf(quantity: Quantity): Content {
  const truths = describeTruths(quantity.results);
  if (truths.length === 0)
    return html`<p>No truth is known, so the figures describe the estimate and not its error.</p>`;
  const everywhere = quantity.results.every((result) => hasTruth(result) || result.coordinates.length === 0);
  if (truths.length === 1 && everywhere) return html`<p>Truth: ${truths[0].replace(/-(?=\d)/g, "−")}.</p>`;
  return htmlTable(truthTable(quantity));
}

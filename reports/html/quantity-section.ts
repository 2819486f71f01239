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
import { distinct } from "../content/grouping.ts";
import { heatMap } from "../content/heat-map.ts";
import { hasNonPositive, hasTruth, type Quantity } from "../content/quantities.ts";
import { describeTruths, truthTable } from "../content/truth.ts";
import { costCharts } from "../plots/cost.ts";
import { distributionCharts } from "../plots/distributions.ts";
import { sweepCharts } from "../plots/sweeps.ts";
import { traceCharts } from "../plots/traces.ts";
import { htmlFigures } from "./figure.ts";
import { type Content, folded, html } from "./markup.ts";
import type { Section } from "./page.ts";
import { htmlTable } from "./table.ts";

/** The tables and plots of one scalar or vector. With too many results, a heat map stands in for the plots that would grow. */
export async function quantitySection(quantity: Quantity, { versus }: Manifest): Promise<Section> {
  const naturalScale = htmlTable(naturalScaleTable(quantity));
  const crowded = isCrowded(quantity.results);
  const hasRoom = !crowded || distinct(quantity.results.map(({ name }) => name)).length <= SHAPES.length;
  const content = [
    truthOf(quantity),
    htmlTable(biasTable(quantity)),
    quantity.results.some(hasNonPositive) && naturalScale,
    crowded ? htmlTable(heatMap(quantity)) : await htmlFigures(distributionCharts(quantity)),
    htmlTable(vrfTable(quantity, versus)),
    htmlTable(calibrationTable(quantity)),
    await htmlFigures([
      ...(hasRoom ? [...sweepCharts(quantity), ...costCharts(quantity)] : []),
      ...traceCharts(quantity),
    ]),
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

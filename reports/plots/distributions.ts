import { distinct, groupBy } from "../../results/grouping.ts";
import { signAt } from "../../results/measures/variants.ts";
import type { CellEntry } from "../../results/store/manifest.ts";
import { isLogScale } from "../../results/store/quantity-name.ts";
import { BOX_KEY, type Box, boxChart, spreadOf } from "../charts/box-chart.ts";
import type { Chart } from "../charts/chart.ts";
import { signedScale } from "../charts/scale-choice.ts";
import { hasTruth, isVector, type Quantity, type Result } from "../content/quantities.ts";
import { describeAxes, yardstickNote } from "../content/variants.ts";
import { sentences } from "../format/text.ts";
import { leftOutNote } from "./error-plot.ts";
import { CONSENSUS_NOTE, consensusOf } from "./measures.ts";

/**
 * Box plots of the errors, with a panel for each cell, or one for all the cells of a lone estimator. Results with no
 * truth get a plot of their own. Nothing, if no result has any spread.
 */
export function distributionCharts(quantity: Quantity): Chart[] {
  return [...groupBy(quantity.results, hasTruth)].flatMap(([known, results]) => {
    const centreOf = known ? undefined : consensusOf(quantity);
    const isAlone = distinct(results.map(({ name }) => name)).length === 1;
    const boxes = results.flatMap((result): Box[] => {
      const errors = deviations(result, centreOf);
      const cell = describeAxes(result.cell.axes);
      const [panel, label] = isAlone && cell ? [result.name, cell] : [cell, result.name];
      return errors.length > 0 ? [{ panel, label, spread: spreadOf(errors) }] : [];
    });
    if (boxes.every(({ spread }) => spread.least === spread.greatest)) return [];
    const scale = signedScale(boxes.map(({ spread }) => [spread.least, spread.greatest]));
    const axis = known ? `Error in ${quantity.name}` : `${quantity.name} less the consensus`;
    return {
      title: `Distribution of the ${known ? "error in" : "estimates of"} ${quantity.name}`,
      note: sentences(
        BOX_KEY,
        !known && CONSENSUS_NOTE,
        isVector({ results }) && "The coordinates are pooled.",
        leftOutNote(results),
        yardstickNote(results),
      ),
      specification: boxChart(boxes, axis, scale),
    };
  });
}

/** From the truth, or from a centre for each coordinate. They are the repetitions that the log-scale measures use. */
function deviations(
  { cell, coordinates, series }: Result,
  centreOf?: (cell: CellEntry, name: string) => number,
): Float64Array {
  const values = new Float64Array(coordinates.length * series.done.length);
  let count = 0;
  for (const { quantity } of coordinates) {
    const columns = series.quantities.get(quantity);
    const [centre, isLog] = [centreOf?.(cell, quantity), isLogScale(quantity)];
    columns?.estimate.forEach((estimate, repetition) => {
      const deviation = estimate - (centre ?? columns.truth?.[repetition] ?? Number.NaN);
      if (Number.isFinite(deviation) && (!isLog || signAt(columns, repetition) === 1)) values[count++] = deviation;
    });
  }
  return values.subarray(0, count);
}

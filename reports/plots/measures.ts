import { median } from "../../numerics/statistics/quantiles.ts";
import { distinct, groupBy } from "../../results/grouping.ts";
import type { Measured, QuantitySummary } from "../../results/measures/summary.ts";
import type { CellEntry } from "../../results/store/manifest.ts";
import { parseQuantity } from "../../results/store/quantity-name.ts";
import { magnitudeScale, signedScale } from "../charts/scale-choice.ts";
import { levelScale, type Scale } from "../charts/scales.ts";
import { barEnds, type Point } from "../charts/series-plot.ts";
import { hasTruth, isVector, type Quantity, standardDeviationOf } from "../content/quantities.ts";

export interface PlottedMeasure {
  readonly name: string;
  readonly note?: string;
  readonly pick: (summary: QuantitySummary, cell: CellEntry) => Measured | undefined;
  readonly scale: (points: readonly Point[]) => Scale;
}

export const CONSENSUS_NOTE = "The consensus is the median of the estimators' means in the cell; it is not a truth.";

function sizeScale(points: readonly Point[]): Scale {
  return magnitudeScale(
    points.map(({ y }) => y),
    barEnds(points),
  );
}

export function offsetScale(points: readonly Point[]): Scale {
  return signedScale([...groupBy(points, ({ series }) => series).values()].map(barEnds));
}

/** The size of the error and then its centre, or without a truth those of the estimate. */
export function plottedMeasures(quantity: Quantity): PlottedMeasure[] {
  if (quantity.results.some(hasTruth)) {
    return [
      { name: "RMSE", pick: ({ rmse }) => rmse, scale: sizeScale },
      { name: "Bias", pick: ({ bias }) => bias, scale: offsetScale },
    ];
  }
  const consensus = consensusOf(quantity);
  const offset: PlottedMeasure = {
    name: "Offset from consensus",
    note: CONSENSUS_NOTE,
    pick: ({ mean, quantity: name }, cell) => mean && { ...mean, value: mean.value - consensus(cell, name) },
    scale: offsetScale,
  };
  const level: PlottedMeasure = {
    name: "Mean",
    pick: ({ mean }) => mean,
    scale: (points) => levelScale(barEnds(points)),
  };
  // A mean over a vector's coordinates means nothing, and two estimators only mirror each other about their consensus.
  return [
    { name: "SD", pick: standardDeviationOf, scale: sizeScale },
    ...(isVector(quantity) ? [] : [level]),
    ...(distinct(quantity.results.map(({ name }) => name)).length > 2 ? [offset] : []),
  ];
}

/** With no truth to centre a plot on, one wild estimator would flatten the others. This centre ignores it. */
export function consensusOf({ results }: Quantity): (cell: CellEntry, name: string) => number {
  const keyOf = (cell: CellEntry, name: string): string => `${cell.name}\n${parseQuantity(name).coordinate}`;
  const means = results.flatMap(({ cell, coordinates }) =>
    coordinates.flatMap(({ quantity, mean }) => (mean ? { key: keyOf(cell, quantity), value: mean.value } : [])),
  );
  const groups = groupBy(means, ({ key }) => key);
  return (cell, name) => median((groups.get(keyOf(cell, name)) ?? []).map(({ value }) => value));
}

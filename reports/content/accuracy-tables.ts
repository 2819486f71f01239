import { parseQuantity } from "../../results/store/quantity-name.ts";
import { sentences } from "../format/text.ts";
import { settingEntry } from "../tables/entries.ts";
import { type Column, type Table, tabulate } from "../tables/table.ts";
import {
  failedColumn,
  meanWithoutTruthColumn,
  measureColumns as measures,
  nonPositiveColumn,
  stepColumn,
} from "./measure-columns.ts";
import { hasNonPositive, isVector, type Quantity, type Result } from "./quantities.ts";
import { keyColumns, yardstickNote } from "./variants.ts";

/** A page with more rows than this in one table is slow to open. */
const MOST_COORDINATE_ROWS = 1500;

export function biasTable(quantity: Quantity): Table {
  const { bias, variance, standardDeviation, rmse } = measures;
  return table(`${gives(quantity, bias) ? "Bias" : "Mean"} and variance of ${quantity.name}`, quantity, [
    meanWithoutTruthColumn,
    bias,
    variance,
    standardDeviation,
    rmse,
  ]);
}

export function vrfTable(quantity: Quantity, versus: string | undefined): Table | undefined {
  if (!gives(quantity, measures.vrf)) return undefined;
  return table(
    `Variance reduction for ${quantity.name}`,
    quantity,
    [meanWithoutTruthColumn, measures.bias, measures.vrf, measures.costAdjustedVrf],
    `The VRF is the variance of ${versus} over that of the estimator; brackets hold a 95% interval. The cost-adjusted VRF multiplies it by the ratio of their evaluations, shared stages included. Neither accounts for bias.`,
  );
}

/** Of the results that have an error of their own. */
export function calibrationTable(quantity: Quantity): Table | undefined {
  const { reportedError, standardDeviation, rmse, coverage } = measures;
  const results = quantity.results.filter((result) => reportedError.entry(result) ?? coverage.entry(result));
  if (results.length === 0) return undefined;
  return table(
    `Reported and true error of ${quantity.name}`,
    { ...quantity, results },
    [reportedError, standardDeviation, rmse, coverage],
    sentences(
      gives(quantity, reportedError) && "The reported error is the mean of the estimator's own standard errors.",
      gives(quantity, coverage) && "Coverage is how often its own 95% interval holds the truth.",
    ),
  );
}

export function otherMeasuresTable(quantity: Quantity): Table | undefined {
  const { mean, meanAbsoluteError, medianAbsoluteError } = measures;
  if (!gives(quantity, meanAbsoluteError)) return undefined;
  return table(`Mean and absolute errors of ${quantity.name}`, quantity, [
    mean,
    meanAbsoluteError,
    medianAbsoluteError,
  ]);
}

export function naturalScaleTable(quantity: Quantity): Table | undefined {
  const columns = [measures.relativeBias, measures.relativeRmse, measures.relativeVrf];
  if (!columns.some((column) => gives(quantity, column))) return undefined;
  const note = sentences(
    "Errors of exp(estimate) / exp(truth), with zero and negative estimates kept.",
    ...commonNotes(quantity),
  );
  const { name, results } = quantity;
  const all = [...keyColumns(results), stepColumn, ...columns, nonPositiveColumn, failedColumn];
  return tabulate(`${name} on the natural scale`, results, all, note);
}

export function coordinateTable(quantity: Quantity): Table | undefined {
  if (!isVector(quantity)) return undefined;
  const rows = quantity.results.flatMap((result) =>
    result.coordinates.map((one) => ({ ...result, coordinates: [one] })),
  );
  const coordinate: Column<Result> = {
    title: "Coordinate",
    key: true,
    entry: ({ coordinates }) => settingEntry(parseQuantity(coordinates[0].quantity).coordinate ?? ""),
  };
  const { bias, variance, rmse, coverage, vrf, costAdjustedVrf } = measures;
  return table(
    `${quantity.name} by coordinate`,
    { ...quantity, results: rows.slice(0, MOST_COORDINATE_ROWS) },
    [coordinate, meanWithoutTruthColumn, bias, variance, rmse, coverage, vrf, costAdjustedVrf],
    rows.length > MOST_COORDINATE_ROWS &&
      `The first ${MOST_COORDINATE_ROWS} of ${rows.length} rows; summary.csv has them all.`,
  );
}

function gives({ results }: Quantity, column: Column<Result>): boolean {
  return results.some((result) => column.entry(result) !== undefined);
}

/** Every table counts what its figures leave out, since each may be copied into a paper alone. */
function table(title: string, quantity: Quantity, columns: readonly Column<Result>[], note?: string | false): Table {
  const { results } = quantity;
  const leftOut = results.some(hasNonPositive) && "Zero and negative estimates have no log and are left out.";
  const all = [...keyColumns(results), stepColumn, ...columns, nonPositiveColumn, failedColumn];
  return tabulate(title, results, all, sentences(note, leftOut, ...commonNotes(quantity)));
}

function commonNotes(quantity: Quantity): (string | undefined)[] {
  return [
    isVector(quantity) ? "Ranges are over the coordinates." : "± is one Monte Carlo standard error.",
    yardstickNote(quantity.results),
  ];
}

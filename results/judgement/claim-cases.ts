import type { Claim, Operand } from "../declarations/claims.ts";
import { listOf } from "../declarations/selection.ts";
import { groupBy } from "../grouping.ts";
import { exactly, propagate, type Statistic, times } from "../measures/statistic.ts";
import { formatQuantity } from "../store/quantity-name.ts";
import { freeAxes, neighbours } from "./cells.ts";
import { positionOf } from "./display-data.ts";
import type { Check, Row } from "./judgement.ts";
import type { Reading } from "./reading.ts";
import type { Results } from "./results.ts";
import { type Complain, leftOut, select } from "./select.ts";

/** One comparison. It has no threshold when the run lacks the other side. */
export interface Test {
  readonly left: Reading;
  readonly relation: Check["relation"];
  readonly right?: Reading;
  readonly threshold?: Statistic;
}

/** What `every` and `any` range over. A case holds when all its tests do. */
export type Case = readonly Test[];

export function casesOf(results: Results, claim: Claim, readings: readonly Reading[], complain: Complain): Case[] {
  if (claim.increasesAlong !== undefined) return trends(results, readings, claim.increasesAlong, "above");
  if (claim.decreasesAlong !== undefined) return trends(results, readings, claim.decreasesAlong, "below");
  const cases = readings.map((left) =>
    (["equals", "below", "above"] as const).flatMap((relation) => {
      const operand = claim[relation];
      if (operand === undefined) return [];
      return others(results, claim, left, operand, complain).flatMap((other) =>
        withTolerance({ left, relation, ...other }, claim),
      );
    }),
  );
  return cases.filter((tests) => tests.length > 0);
}

type Other = Pick<Test, "right" | "threshold">;

/** The other side is the same number of the same measure, variant and cell, but for the keys that it gives. */
function others(results: Results, claim: Claim, { row }: Reading, operand: Operand, complain: Complain): Other[] {
  if (typeof operand === "number") return [{ threshold: exactly(operand) }];
  const { estimator = row.estimator, measure = row.measure, at, times: factor = 1, plus = 0 } = operand;
  const isOneNumber = row.quantity !== "" && !row.quantity.includes(", ");
  const own = isOneNumber ? formatQuantity({ base: row.quantity, step: row.traceStep }) : claim.quantity;
  const quantities = listOf(measure).map((name) => results.measures.get(name)?.quantity);
  const hasOwnQuantity = operand.measure !== undefined && quantities.every((quantity) => quantity !== undefined);
  const selection = { estimator, measure, at, quantity: operand.quantity ?? (hasOwnQuantity ? undefined : own) };
  const found = select(results, selection, complain, neighbours(results.cells, row.axes, at));
  const rights = found.filter((right) => !isSameResult(right.row, row));
  const thresholds = rights.map((right) => ({
    right,
    threshold: right.statistic && shift(times(right.statistic, factor), plus),
  }));
  return leftOut(selection, found).length > 0 ? [...thresholds, {}] : thresholds;
}

/** Equality within a tolerance is two inequalities, each of which has to be shown. */
function withTolerance(test: Test, { tolerance, relativeTolerance }: Claim): Test[] {
  const { threshold } = test;
  if (!threshold || (tolerance === undefined && relativeTolerance === undefined)) return [test];
  const edge = (side: number): Statistic =>
    shift(times(threshold, 1 + side * Math.sign(threshold.value) * (relativeTolerance ?? 0)), side * (tolerance ?? 0));
  return [
    { ...test, relation: "above", threshold: edge(-1) },
    { ...test, relation: "below", threshold: edge(1) },
  ];
}

/** Each result against the one before it: numbers in ascending order, other values in the order of the sweep. */
function trends(results: Results, readings: readonly Reading[], along: string, relation: "above" | "below"): Case[] {
  const others = ["estimator", "measure", "quantity", "traceStep"].filter((dimension) => dimension !== along);
  const fixed = [...freeAxes(results.cells, [along]), ...others];
  const lines = groupBy(readings, ({ row }) => JSON.stringify(fixed.map((dimension) => positionOf(row, dimension))));
  return [...lines.values()].map((line) => {
    const position = ({ row }: Reading): number => Number(positionOf(row, along));
    if (line.every((reading) => Number.isFinite(position(reading)))) line.sort((a, b) => position(a) - position(b));
    if (line.length === 1) return [{ left: line[0], relation }];
    return line
      .slice(1)
      .map((left, index) => ({ left, relation, right: line[index], threshold: line[index].statistic }));
  });
}

function shift(statistic: Statistic, by: number): Statistic {
  return by === 0 ? statistic : propagate(statistic.value + by, "location", [[statistic, 1]]);
}

function isSameResult(left: Row, right: Row): boolean {
  return (["cell", "estimator", "measure", "quantity", "traceStep"] as const).every((key) => left[key] === right[key]);
}

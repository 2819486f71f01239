import { z } from "zod";
import { InputError } from "../../errors/input-error.ts";
import { matchingNames } from "../../inputs/table/names.ts";
import type { Table } from "../../inputs/table.ts";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { unpackRows } from "./base64.ts";
import type { Parameters } from "./parameters.ts";

const numbers = z.array(z.number()).min(1);

export const inlineWeights = z.strictObject({
  weights: z.array(numbers).min(1).describe("A row for each visible unit"),
  visibleBias: numbers.describe("One for each visible unit"),
  hiddenBias: numbers.describe("One for each hidden unit"),
});

export function inlineParameters({ weights, visibleBias, hiddenBias }: z.output<typeof inlineWeights>): Parameters {
  if (weights.length !== visibleBias.length || weights.some(({ length }) => length !== hiddenBias.length)) {
    throw new InputError(
      `To match the biases, the weights must be ${visibleBias.length} rows of ${hiddenBias.length}.`,
    );
  }
  return {
    weights: fromRows(weights),
    visibleBias: Float64Array.from(visibleBias),
    hiddenBias: Float64Array.from(hiddenBias),
  };
}

const WEIGHT_BITS = 12;
const STEPS_A_UNIT = 700;

/** A row for each unit, with its `layer` and `bias`. A visible unit's `weights` are 12-bit integers 2048 + 700 w. */
export function storedParameters(table: Table): Parameters {
  const layers = table.labels("layer");
  const visible = layers.indexOf("hidden");
  if (visible < 1 || layers.some((layer, row) => layer !== (row < visible ? "visible" : "hidden"))) {
    throw new InputError('The column "layer" must say "visible" in the first rows, and "hidden" in the rest.');
  }
  refuseDisorder(table, visible);
  const biases = table.numbers("bias");
  const steps = unpackRows(table.labels("weights", visible), WEIGHT_BITS);
  if (steps.columns !== table.rows - visible) {
    throw new InputError(`There are ${table.rows - visible} hidden units, but ${steps.columns} weights in a row.`);
  }
  return {
    weights: { ...steps, values: steps.values.map((step) => (step - 2 ** (WEIGHT_BITS - 1)) / STEPS_A_UNIT) },
    visibleBias: biases.slice(0, visible),
    hiddenBias: biases.slice(visible),
  };
}

/** Weights are matched to units by position, so a table that was sorted would be another machine. */
function refuseDisorder(table: Table, visible: number): void {
  if (matchingNames("index", table.names).length === 0) return;
  const indices = table.numbers("index");
  const stray = indices.findIndex((index, row) => row !== 0 && row !== visible && index !== indices[row - 1] + 1);
  if (stray < 0) return;
  throw new InputError(
    `Row ${stray + 1} has the index ${indices[stray]}, after ${indices[stray - 1]}. List each layer's units in order.`,
  );
}

import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { column, fromColumns, type Matrix, plus, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { positions } from "../../numerics/spans.ts";
import type { TargetContext } from "../contract.ts";
import { columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { covarianceFrom, covarianceOption } from "../gaussian/covariance-option.ts";
import type { NoiseLaw } from "./noise.ts";

/** Writes f_r(point) for each of the chosen rows r, counted from 0, one after another. */
export type Prediction = (point: Float64Array, chosen: readonly number[], out: Float64Array) => void;

export interface ForwardModel {
  readonly dimension: number;
  readonly outputs: number;
  /** For a data set of this many rows. */
  prediction(rows: number): Prediction;
}

const simulationOption = z.strictObject({
  ...simulatedData,
  parameters: z.array(z.number()).min(1).describe("The θ that generates the data"),
  covariance: covarianceOption.optional().describe("The Σ that generates them; by default the identity"),
  precision: covarianceOption.optional().describe("Its inverse, in its place"),
});

type Simulation = z.output<typeof simulationOption>;

export const dataOption = z
  .strictObject({ ...storedData, simulate: simulationOption.optional().describe("Draw the data from the model") })
  .describe("The columns y1, y2, ..., one for each output");

/** One observation a row. */
export function observationsOf(
  data: z.output<typeof dataOption>,
  model: ForwardModel,
  law: NoiseLaw,
  context: TargetContext,
): Matrix {
  const names = positions(model.outputs).map((output) => `y${output + 1}`);
  const table = readData(data, context, (simulation) => {
    const { redraw, ...settings } = simulation;
    const noise = generatingNoise(simulation, model.outputs).matrix;
    const values = plus(
      signal(model, simulation),
      law.sample(context.dataStream(settings, redraw), settings.rows, noise),
    );
    return columnsOf(Object.fromEntries(names.map((name, output) => [name, column(values, output)])));
  });
  return atOption(["data"], () => fromColumns(names.map((name) => table.numbers(name))));
}

export function generatingNoise({ covariance, precision }: Simulation, outputs: number): PositiveDefinite {
  const given = (value: z.output<typeof covarianceOption>, name: string): PositiveDefinite =>
    new PositiveDefinite(covarianceFrom(value, outputs, "data", "simulate", name));
  if (precision === undefined) return given(covariance ?? 1, "covariance");
  if (covariance === undefined) return new PositiveDefinite(given(precision, "precision").inverse);
  throw new OptionError(["data", "simulate"], "Give the covariance or the precision, not both.");
}

/** Evenly spaced on (0, horizon]. */
export function evenTimes(rows: number, horizon: number): Float64Array {
  return Float64Array.from({ length: rows }, (_, index) => (horizon * (index + 1)) / rows);
}

function signal({ dimension, outputs, prediction }: ForwardModel, { rows, parameters }: Simulation): Matrix {
  const path = ["data", "simulate", "parameters"];
  if (parameters.length !== dimension) throw new OptionError(path, `Expected ${dimension} numbers.`);
  const predicted = zeros(rows, outputs);
  prediction(rows)(Float64Array.from(parameters), positions(rows), predicted.values);
  if (predicted.values.every(Number.isFinite)) return predicted;
  throw new OptionError(path, "The model's outputs are not finite there.");
}

import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { TargetContext } from "../contract.ts";
import { type Columns, columnsOf, simulatedData } from "../data-source.ts";
import { positive } from "../definition.ts";
import { type Activation, activate } from "./activation.ts";

export const simulationOption = z.strictObject({
  ...simulatedData,
  hidden: z.array(z.array(z.number()).min(2)).min(1).describe("For each hidden unit, its bias and its input weights"),
  output: z.array(z.number()).describe("The output's bias, and a weight for each hidden unit"),
  range: positive.default(2).describe("The inputs are uniform between minus and plus this"),
});

/** The columns x1, x2 and so on, and a y that `observe` draws from the network's output. */
export function simulateNetwork(
  settings: z.output<typeof simulationOption>,
  activation: Activation,
  observe: (output: number, rng: Random) => number,
  context: TargetContext,
): Columns {
  const { rows, hidden, output, range, redraw } = settings;
  if (hidden.some((weights) => weights.length !== hidden[0].length)) {
    throw new OptionError(["data", "simulate", "hidden"], "Every unit needs the same number of weights.");
  }
  if (output.length !== hidden.length + 1) {
    throw new OptionError(["data", "simulate", "output"], `Expected a bias and ${hidden.length} weights.`);
  }
  const rng = context.dataStream({ network: settings }, redraw);
  const inputs = hidden[0]
    .slice(1)
    .map(() => Float64Array.from({ length: rows }, () => range * (2 * rng.uniform() - 1)));
  const layer = hidden.map((weights) => activate(activation, inputs, weights));
  const y = Float64Array.from({ length: rows }, (_, row) =>
    observe(
      layer.reduce((total, activations, unit) => total + output[unit + 1] * activations[row], output[0]),
      rng,
    ),
  );
  return columnsOf({ ...Object.fromEntries(inputs.map((column, index) => [`x${index + 1}`, column])), y });
}

import { cholesky, solve } from "../../numerics/linear-algebra/cholesky.ts";
import { fromRows, identity, plus } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { apply } from "../../numerics/linear-algebra/vector.ts";
import { activate, TANH } from "./activation.ts";
import type { Network } from "./network.ts";
import type { SplitExamples } from "./network-data.ts";

export type Predictions = Readonly<Record<keyof SplitExamples, Float64Array>>;

/** Adds the posterior mean of the output, given this hidden layer, to `sums`. Its weights are those of a ridge fit. */
export function addPredictions(
  network: Network,
  { training, test }: SplitExamples,
  scale: number,
  sums: Predictions,
): void {
  const units = network.units.slice(0, network.size);
  const design = fromRows([
    new Float64Array(training.response.length).fill(1),
    ...units.map((unit) => unit.activations),
  ]);
  const precision = plus(productTransposed(design, design), identity(design.rows), 1 / scale);
  const weights = solve(cholesky(precision, "precision of the output weights"), apply(design, training.response));
  const addOutput = (out: Float64Array, layer: readonly Float64Array[]): void => {
    for (let row = 0; row < out.length; row++) {
      out[row] += weights[0];
      for (let unit = 0; unit < layer.length; unit++) out[row] += weights[unit + 1] * layer[unit][row];
    }
  };
  addOutput(
    sums.training,
    units.map((unit) => unit.activations),
  );
  addOutput(
    sums.test,
    units.map((unit) => activate(TANH, test.inputs, unit.incoming)),
  );
}

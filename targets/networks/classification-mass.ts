import { softplusTotals } from "../../numerics/kernels/binary-units.ts";
import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { exponentials, logarithms } from "../../numerics/log-space.ts";
import { LOG_TWO_PI } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { activate, LOGISTIC } from "./activation.ts";
import { type Network, type NetworkMass, type Unit, weightCount, weightSquares } from "./network.ts";
import type { Examples } from "./network-data.ts";

/** Equations 4.5 and 4.6 of Liang (2005), with every weight and bias in the prior. The response counts from 0. */
export class ClassificationMass implements NetworkMass {
  readonly inputs: readonly Float64Array[];
  readonly outputs: number;
  readonly #classes: Int32Array;
  readonly #variance: number;
  readonly #logNormaliser: number;
  /** One output a row. */
  readonly #logits: Matrix;
  readonly #totals: Float64Array;

  constructor({ inputs, response }: Examples, classes: number, variance: number) {
    this.inputs = inputs;
    this.outputs = classes > 2 ? classes : 1;
    this.#classes = Int32Array.from(response);
    this.#variance = variance;
    this.#logNormaliser = LOG_TWO_PI + Math.log(variance);
    this.#logits = zeros(this.outputs, response.length);
    this.#totals = new Float64Array(classes > 2 ? response.length : 1);
  }

  refresh(_: Network, { incoming, activations }: Unit): void {
    activate(LOGISTIC, this.inputs, incoming, activations);
  }

  logMass(network: Network): number {
    this.#feedForward(network);
    return this.logPrior(network) + (this.outputs === 1 ? this.#binaryLikelihood() : this.#softmaxLikelihood());
  }

  logPrior(network: Network): number {
    return -0.5 * (weightCount(network) * this.#logNormaliser + weightSquares(network) / this.#variance);
  }

  drawDeviation(): number {
    return Math.sqrt(this.#variance);
  }

  #feedForward({ size, units, outgoing }: Network): void {
    const { columns: rows, values: logits } = this.#logits;
    for (let output = 0; output < outgoing.length; output++) {
      const first = output * rows;
      logits.fill(outgoing[output][0], first, first + rows);
      for (let index = 0; index < size; index++) {
        const weight = outgoing[output][index + 1];
        const { activations } = units[index];
        for (let row = 0; row < rows; row++) logits[first + row] += weight * activations[row];
      }
    }
  }

  #binaryLikelihood(): number {
    const classes = this.#classes;
    const logits = this.#logits.values;
    let observed = 0;
    for (let row = 0; row < classes.length; row++) observed += classes[row] * logits[row];
    return observed - softplusTotals(this.#logits, 1, this.#totals)[0];
  }

  #softmaxLikelihood(): number {
    const { columns: rows, values: logits } = this.#logits;
    const totals = this.#totals;
    let observed = 0;
    for (let row = 0; row < rows; row++) {
      let largest = logits[row];
      for (let at = row + rows; at < logits.length; at += rows) largest = Math.max(largest, logits[at]);
      for (let at = row; at < logits.length; at += rows) logits[at] -= largest;
      observed += logits[this.#classes[row] * rows + row];
    }
    exponentials(logits, 0, logits);
    for (let row = 0; row < rows; row++) {
      let total = 0;
      for (let at = row; at < logits.length; at += rows) total += logits[at];
      totals[row] = total;
    }
    return observed - sum(logarithms(totals, totals));
  }
}

import { dot } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { LOG_TWO_PI, logGamma } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { activate, TANH } from "./activation.ts";
import { type Network, type NetworkMass, type Unit, weightCount, weightSquares } from "./network.ts";
import type { Examples } from "./network-data.ts";

/** The noise variance v is inverse gamma, and given v every weight is N(0, scale × v). */
export interface RegressionPrior {
  readonly shape: number;
  readonly rate: number;
  readonly scale: number;
}

/**
 * Equation 3.4 of Liang (2005) with its constant: the output weights and the noise variance are integrated out. All
 * that it needs of the data are the inner products of the columns [1, activations, response], which are cached.
 */
export class RegressionMass implements NetworkMass {
  readonly inputs: readonly Float64Array[];
  readonly outputs = 0;
  readonly #response: Float64Array;
  readonly #prior: RegressionPrior;
  /** Columns go by the units' slots. The constant and the response come last. */
  readonly #width: number;
  readonly #products: Float64Array;
  readonly #columns: Int32Array;
  readonly #work: Float64Array;
  /** By the number of units. */
  readonly #terms: readonly { readonly constant: number; readonly power: number }[];

  constructor({ inputs, response }: Examples, prior: RegressionPrior, capacity: number) {
    const { shape, rate, scale } = prior;
    const rows = response.length;
    const width = capacity + 3;
    this.inputs = inputs;
    this.#response = response;
    this.#prior = prior;
    this.#width = width;
    this.#products = new Float64Array(width * width);
    this.#columns = new Int32Array(width);
    this.#work = new Float64Array(width * width);
    this.#store(width - 2, width - 2, rows);
    this.#store(width - 2, width - 1, sum(response));
    this.#store(width - 1, width - 1, dot(response, response));
    this.#terms = Array.from({ length: capacity + 1 }, (_, size) => {
      const weights = size * (inputs.length + 1);
      const power = (rows + weights) / 2 + shape;
      const normals = (rows + weights) * LOG_TWO_PI + (weights + size + 1) * Math.log(scale);
      return { constant: shape * Math.log(rate) - logGamma(shape) + logGamma(power) - normals / 2, power };
    });
  }

  refresh({ size, units }: Network, { slot, incoming, activations }: Unit): void {
    const response = this.#response;
    activate(TANH, this.inputs, incoming, activations);
    // One pass, in which the three sums overlap.
    let total = 0;
    let squares = 0;
    let withResponse = 0;
    for (let row = 0; row < activations.length; row++) {
      const value = activations[row];
      total += value;
      squares += value * value;
      withResponse += value * response[row];
    }
    this.#store(slot, this.#width - 2, total);
    this.#store(slot, slot, squares);
    this.#store(slot, this.#width - 1, withResponse);
    for (let index = 0; index < size; index++) {
      const other = units[index];
      if (other.slot !== slot) this.#store(slot, other.slot, dot(activations, other.activations));
    }
  }

  /** Eliminating B = ZᵀZ + I / scale from the products gives det B, and leaves yᵀy - yᵀZ B⁻¹ Zᵀy in the corner. */
  logMass(network: Network): number {
    const { rate, scale } = this.#prior;
    const order = this.#gather(network);
    const work = this.#work;
    let determinant = 1;
    for (let k = 0; k < order - 1; k++) {
      const pivot = work[k * order + k] + 1 / scale;
      if (!(pivot > 0)) return Number.NaN;
      determinant *= pivot;
      for (let i = k + 1; i < order; i++) {
        const factor = work[i * order + k] / pivot;
        for (let j = k + 1; j <= i; j++) work[i * order + j] -= factor * work[j * order + k];
      }
    }
    const { constant, power } = this.#terms[network.size];
    const squares = work[order * order - 1] + weightSquares(network) / scale;
    return constant - 0.5 * Math.log(determinant) - power * Math.log(rate + squares / 2);
  }

  /** A Student density, since the noise variance is integrated out. */
  logPrior(network: Network): number {
    const { shape, rate, scale } = this.#prior;
    const half = weightCount(network) / 2;
    const constant = logGamma(shape + half) - logGamma(shape) - half * (LOG_TWO_PI + Math.log(scale * rate));
    return constant - (shape + half) * Math.log1p(weightSquares(network) / (2 * scale * rate));
  }

  drawDeviation(rng: Random): number {
    const { shape, rate, scale } = this.#prior;
    return Math.sqrt((scale * rate) / rng.gamma(shape));
  }

  /** Puts the lower triangle of this network's products in the workspace, and returns its order. */
  #gather({ size, units }: Network): number {
    const columns = this.#columns;
    const width = this.#width;
    const order = size + 2;
    for (let index = 0; index < size; index++) columns[index] = units[index].slot;
    columns[size] = width - 2;
    columns[size + 1] = width - 1;
    for (let i = 0; i < order; i++) {
      for (let j = 0; j <= i; j++) this.#work[i * order + j] = this.#products[columns[i] * width + columns[j]];
    }
    return order;
  }

  #store(first: number, second: number, product: number): void {
    this.#products[first * this.#width + second] = product;
    this.#products[second * this.#width + first] = product;
  }
}

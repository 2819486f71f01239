import type { Random } from "../../numerics/random/random.ts";
import type { ScoredPoints } from "./samples.ts";

/**
 * Task t's control is div u + score · u, for the field u(x) = Σ v tanh(w · x + b) over one hidden layer (Sun et al. 2023,
 * equation 13). The tasks share w and b, and each has its own v. The field is bounded, so the control has mean zero.
 */
export class SteinNetwork {
  /** For each unit in turn: b, w, and then every task's v. */
  readonly parameters: Float64Array;
  readonly #dimension: number;
  readonly #stride: number;

  /** Every control starts at zero. */
  constructor(dimension: number, units: number, tasks: number, rng: Random) {
    this.#dimension = dimension;
    this.#stride = 1 + dimension * (1 + tasks);
    this.parameters = new Float64Array(units * this.#stride);
    for (let unit = 0; unit < this.parameters.length; unit += this.#stride) {
      for (let r = 0; r <= dimension; r++)
        this.parameters[unit + r] = rng.normal() / Math.sqrt(r === 0 ? 1 : dimension);
    }
  }

  /** The control at one row. Given `gradient`, it also adds to it `weight` times the control's derivatives. */
  at({ points, scores }: ScoredPoints, row: number, task: number, gradient?: Float64Array, weight = 0): number {
    const [values, dimension, start] = [this.parameters, this.#dimension, row * this.#dimension];
    let control = 0;
    for (let unit = 0; unit < values.length; unit += this.#stride) {
      const w = unit + 1;
      const v = w + dimension * (1 + task);
      let input = values[unit];
      let alongWeights = 0;
      let alongScore = 0;
      for (let r = 0; r < dimension; r++) {
        input += values[w + r] * points.values[start + r];
        alongWeights += values[v + r] * values[w + r];
        alongScore += values[v + r] * scores.values[start + r];
      }
      const activation = Math.tanh(input);
      const slope = 1 - activation * activation;
      control += alongWeights * slope + alongScore * activation;
      if (!gradient) continue;
      const inInput = weight * slope * (alongScore - 2 * activation * alongWeights);
      gradient[unit] += inInput;
      for (let r = 0; r < dimension; r++) {
        gradient[w + r] += weight * slope * values[v + r] + inInput * points.values[start + r];
        gradient[v + r] += weight * (slope * values[w + r] + activation * scores.values[start + r]);
      }
    }
    return control;
  }
}

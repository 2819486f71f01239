interface AdamSettings {
  /** β₁, the share of the gradient's running mean that a step keeps. */
  readonly meanDecay?: number;
  /** β₂, the same for its running mean square. */
  readonly squareDecay?: number;
  readonly epsilon?: number;
}

/** Adam (Kingma and Ba 2015, algorithm 1). The caller owns the parameters, and so the sign and the rate of a step. */
export class Adam {
  readonly #settings: Required<AdamSettings>;
  readonly #mean: Float64Array;
  readonly #meanSquare: Float64Array;
  #steps = 0;

  constructor(size: number, { meanDecay = 0.9, squareDecay = 0.999, epsilon = 1e-8 }: AdamSettings = {}) {
    this.#settings = { meanDecay, squareDecay, epsilon };
    this.#mean = new Float64Array(size);
    this.#meanSquare = new Float64Array(size);
  }

  /** Takes in a noisy gradient, and returns the step uphill at rate 1. `out` may be `gradient` itself. */
  direction(gradient: Float64Array, out: Float64Array = new Float64Array(gradient.length)): Float64Array {
    const { meanDecay, squareDecay, epsilon } = this.#settings;
    const [mean, meanSquare] = [this.#mean, this.#meanSquare];
    this.#steps++;
    const meanGain = 1 / (1 - meanDecay ** this.#steps);
    const squareGain = 1 / (1 - squareDecay ** this.#steps);
    for (let at = 0; at < mean.length; at++) {
      mean[at] = meanDecay * mean[at] + (1 - meanDecay) * gradient[at];
      meanSquare[at] = squareDecay * meanSquare[at] + (1 - squareDecay) * gradient[at] * gradient[at];
      out[at] = (meanGain * mean[at]) / (Math.sqrt(squareGain * meanSquare[at]) + epsilon);
    }
    return out;
  }
}

/** A factor on the rate that falls from 1 to 0 as `progress` runs from 0 to 1 (Loshchilov and Hutter 2017). */
export function cosineDecay(progress: number): number {
  return (1 + Math.cos(Math.PI * progress)) / 2;
}

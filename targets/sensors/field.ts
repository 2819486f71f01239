import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Quantiser } from "./quantiser.ts";

/** Sensors on a square grid, which hear sources whose parameters are (power, x, y), or (x, y) at a known power. */
export class Field {
  readonly sensors: number;
  /** The parameters of one source. */
  readonly stride: number;
  readonly #xs: Float64Array;
  readonly #ys: Float64Array;
  readonly #knownPower: number | undefined;

  constructor(perSide: number, side: number, knownPower: number | undefined) {
    const spacing = side / (perSide - 1);
    this.sensors = perSide ** 2;
    this.stride = knownPower === undefined ? 3 : 2;
    this.#xs = Float64Array.from({ length: this.sensors }, (_, sensor) => spacing * (sensor % perSide));
    this.#ys = Float64Array.from({ length: this.sensors }, (_, sensor) => spacing * Math.floor(sensor / perSide));
    this.#knownPower = knownPower;
  }

  /** At each sensor, Σ √power / distance. */
  amplitudes(sources: Float64Array, out: Float64Array = new Float64Array(this.sensors)): Float64Array {
    const [xs, ys, stride] = [this.#xs, this.#ys, this.stride];
    out.fill(0);
    for (let at = 0; at < sources.length; at += stride) {
      const power = this.#knownPower ?? sources[at];
      const [x, y] = [sources[at + stride - 2], sources[at + stride - 1]];
      for (let sensor = 0; sensor < out.length; sensor++) {
        out[sensor] += Math.sqrt(power / ((xs[sensor] - x) ** 2 + (ys[sensor] - y) ** 2));
      }
    }
    return out;
  }

  /** The Fisher information about these sources in one report from every sensor (Nguyen 2014, equations 3.29-3.33). */
  information(sources: Float64Array, quantiser: Quantiser): Matrix {
    const size = sources.length;
    const total = zeros(size, size);
    for (const [sensor, amplitude] of this.amplitudes(sources).entries()) {
      const weight = quantiser.information(amplitude);
      if (weight === 0) continue;
      const slopes = this.#slopes(sources, sensor);
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++) total.values[i * size + j] += weight * slopes[i] * slopes[j];
      }
    }
    return total;
  }

  #slopes(sources: Float64Array, sensor: number): Float64Array {
    const slopes = new Float64Array(sources.length);
    for (let at = 0, { stride } = this; at < sources.length; at += stride) {
      const power = this.#knownPower ?? sources[at];
      const [east, north] = [this.#xs[sensor] - sources[at + stride - 2], this.#ys[sensor] - sources[at + stride - 1]];
      const squared = east * east + north * north;
      const heard = Math.sqrt(power / squared);
      if (stride === 3) slopes[at] = heard / (2 * power);
      slopes[at + stride - 2] = (heard * east) / squared;
      slopes[at + stride - 1] = (heard * north) / squared;
    }
    return slopes;
  }
}

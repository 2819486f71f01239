import type { Ellipsoid } from "../../../numerics/distributions/ellipsoid.ts";
import { type Matrix, zeros } from "../../../numerics/linear-algebra/matrix.ts";
import { exponentials, logarithms } from "../../../numerics/log-space.ts";
import type { Random } from "../../../numerics/random/random.ts";
import { pick } from "../../../numerics/random/resampling.ts";
import type { Cloud } from "../cloud.ts";

/** Two proposals that are reversible for one mixture of Student densities, and so share their acceptance ratio. */
export class MixtureProposal {
  readonly #shapes: readonly Ellipsoid[];
  readonly #weights: Float64Array;
  readonly #degrees: number;

  constructor(shapes: readonly Ellipsoid[], weights: Float64Array, degrees: number) {
    this.#shapes = shapes;
    this.#weights = weights;
    this.#degrees = degrees;
  }

  /** Proposes an independent draw of the mixture for each particle. Returns the share accepted. */
  jump(cloud: Cloud, rng: Random): number {
    for (let index = 0; index < cloud.count; index++) {
      const stretch = Math.sqrt(this.#degrees / (2 * rng.gamma(this.#degrees / 2)));
      propose(cloud, index, this.#shapes[pick(this.#weights, rng)], 0, stretch, rng);
    }
    return this.#judge(cloud, this.#locate(cloud.current.free).logDensities, rng);
  }

  /**
   * Draws each particle's component and its Student scale given where it is, and takes a Crank-Nicolson step within
   * that normal (Cotter, Roberts, Stuart and White 2013). A `length` of 1 forgets the particle's place in it.
   */
  slide(cloud: Cloud, length: number, rng: Random): number {
    const { logDensities, terms, radii } = this.#locate(cloud.current.free);
    const chances = new Float64Array(this.#shapes.length);
    for (let index = 0; index < cloud.count; index++) {
      for (let k = 0; k < chances.length; k++) chances[k] = terms.values[k * cloud.count + index];
      const k = chances.length === 1 ? 0 : pick(chances, rng);
      const variance = (this.#degrees + radii[k][index]) / (2 * rng.gamma((this.#degrees + cloud.dimension) / 2));
      const step = Math.min(1, 2 * length * rng.uniform());
      propose(cloud, index, this.#shapes[k], Math.sqrt(1 - step * step), step * Math.sqrt(variance), rng);
    }
    return this.#judge(cloud, logDensities, rng);
  }

  #judge(cloud: Cloud, logDensities: Float64Array, rng: Random): number {
    const proposed = this.#locate(cloud.proposed.free).logDensities;
    for (let index = 0; index < cloud.count; index++) proposed[index] = logDensities[index] - proposed[index];
    return cloud.metropolis(rng, proposed);
  }

  /** The log density up to a constant, each component's term over the largest, and the squared distances from each. */
  #locate(points: Matrix): { logDensities: Float64Array; terms: Matrix; radii: Float64Array[] } {
    const { rows, columns } = points;
    const power = (this.#degrees + columns) / 2;
    const radii = this.#shapes.map((shape) => shape.squaredRadii(points));
    const terms = zeros(radii.length, rows);
    const { values } = terms;
    for (let k = 0, at = 0; k < radii.length; k++) {
      for (let index = 0; index < rows; index++) values[at++] = this.#degrees + radii[k][index];
    }
    logarithms(values, values);
    const largest = new Float64Array(rows).fill(-Infinity);
    for (let k = 0, at = 0; k < radii.length; k++) {
      const logHeight = Math.log(this.#weights[k]) - this.#shapes[k].logDeterminant / 2;
      for (let index = 0; index < rows; index++, at++) {
        values[at] = logHeight - power * values[at];
        if (values[at] > largest[index]) largest[index] = values[at];
      }
    }
    for (let at = 0; at < values.length; ) for (let index = 0; index < rows; index++) values[at++] -= largest[index];
    exponentials(values, 0, values);
    const logDensities = new Float64Array(rows);
    for (let at = 0; at < values.length; )
      for (let index = 0; index < rows; index++) logDensities[index] += values[at++];
    logarithms(logDensities, logDensities);
    for (let index = 0; index < rows; index++) logDensities[index] += largest[index];
    return { logDensities, terms, radii };
  }
}

/** centre + memory × (particle - centre) + spread × a draw of the shape's normal about zero. */
function propose(cloud: Cloud, index: number, shape: Ellipsoid, memory: number, spread: number, rng: Random): void {
  const { centre, dimension } = shape;
  const lower = shape.factor.values;
  const from = cloud.current.free.values;
  const to = cloud.proposed.free.values;
  const at = index * dimension;
  for (let j = 0; j < dimension; j++) to[at + j] = centre[j] + memory * (from[at + j] - centre[j]);
  for (let j = 0; j < dimension; j++) {
    const noise = spread * rng.normal();
    for (let i = j; i < dimension; i++) to[at + i] += lower[i * dimension + j] * noise;
  }
}

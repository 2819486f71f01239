import { Failure } from "../../../errors/failure.ts";
import type { Ellipsoid } from "../../../numerics/distributions/ellipsoid.ts";
import { type Matrix, zeros } from "../../../numerics/linear-algebra/matrix.ts";
import { subtract } from "../../../numerics/linear-algebra/vector.ts";
import { exponentials, logarithms } from "../../../numerics/log-space.ts";
import type { Random } from "../../../numerics/random/random.ts";
import { pick } from "../../../numerics/random/resampling.ts";
import type { Cloud } from "../cloud.ts";
import { clustersOf, sizeableCluster } from "./clusters.ts";
import { addNormalStep } from "./normal-step.ts";
import { TailWarp } from "./tail-warp.ts";

/** The share of one wide component over all the clusters. */
const DEFENSIVE = 0.05;

/** Where some points stand in the mixture. */
interface Location {
  /** With their tails pulled in. */
  readonly images: Matrix;
  /** Up to a constant. */
  readonly logDensities: Float64Array;
  /** A row for each component, in proportion to its chance of having made each point. */
  readonly chances: Matrix;
  /** Squared, from each component. */
  readonly radii: readonly Float64Array[];
}

/** Two proposals that are reversible for one mixture of Student densities, and so share their acceptance ratio. */
export class MixtureProposal {
  readonly #warp: TailWarp;
  readonly #shapes: readonly Ellipsoid[];
  readonly #weights: Float64Array;
  readonly #degrees: number;

  /** Fits the mixture to equally weighted points. */
  constructor(points: Matrix, depth: number) {
    this.#warp = new TailWarp(points);
    const whole = sizeableCluster(this.#warp.apply(points).images, 1);
    if (!whole) throw new Failure("singular", "Too few distinct particles survived to give a covariance. Use more.");
    const clusters = clustersOf(whole, depth);
    const shares = clusters.map((cluster) => ((1 - DEFENSIVE) * cluster.points.rows) / points.rows);
    const isWhole = clusters.length === 1;
    this.#shapes = (isWhole ? clusters : [whole, ...clusters]).map(({ shape }) => shape);
    this.#weights = Float64Array.from(isWhole ? [1] : [DEFENSIVE, ...shares]);
    this.#degrees = 4 + points.columns;
  }

  /** Proposes an independent draw of the mixture for each particle. Returns the share accepted. */
  jump(cloud: Cloud, rng: Random): number {
    const here = this.#locate(cloud.current.free);
    for (let index = 0; index < cloud.count; index++) {
      const stretch = Math.sqrt(this.#degrees / (2 * rng.gamma(this.#degrees / 2)));
      propose(here.images, cloud.proposed.free, index, this.#shapes[pick(this.#weights, rng)], 0, stretch, rng);
    }
    return this.#judge(cloud, here, rng);
  }

  /**
   * Draws each particle's component and its Student scale given where it is, and takes a Crank-Nicolson step within
   * that normal (Cotter, Roberts, Stuart and White 2013). A step of 1 forgets the particle's place in it.
   */
  slide(cloud: Cloud, meanStep: number, rng: Random): number {
    const here = this.#locate(cloud.current.free);
    const chances = new Float64Array(this.#shapes.length);
    for (let index = 0; index < cloud.count; index++) {
      for (let k = 0; k < chances.length; k++) chances[k] = here.chances.values[k * cloud.count + index];
      const k = pick(chances, rng);
      const variance = (this.#degrees + here.radii[k][index]) / (2 * rng.gamma((this.#degrees + cloud.dimension) / 2));
      const step = Math.min(1, 2 * meanStep * rng.uniform());
      const [persistence, spread] = [Math.sqrt(1 - step * step), step * Math.sqrt(variance)];
      propose(here.images, cloud.proposed.free, index, this.#shapes[k], persistence, spread, rng);
    }
    return this.#judge(cloud, here, rng);
  }

  #judge(cloud: Cloud, here: Location, rng: Random): number {
    this.#warp.undo(cloud.proposed.free);
    return cloud.metropolis(rng, subtract(here.logDensities, this.#locate(cloud.proposed.free).logDensities));
  }

  #locate(points: Matrix): Location {
    const { rows, columns } = points;
    const { images, logJacobians } = this.#warp.apply(points);
    const degrees = this.#degrees;
    const radii = this.#shapes.map((shape) => shape.squaredRadii(images));
    const chances = zeros(radii.length, rows);
    const terms = chances.values;
    for (let k = 0, at = 0; k < radii.length; k++) {
      for (let i = 0; i < rows; i++) terms[at++] = degrees + radii[k][i];
    }
    logarithms(terms, terms);
    const largest = new Float64Array(rows).fill(-Infinity);
    for (let k = 0, at = 0; k < radii.length; k++) {
      const logHeight = Math.log(this.#weights[k]) - this.#shapes[k].logDeterminant / 2;
      for (let i = 0; i < rows; i++, at++) {
        terms[at] = logHeight - 0.5 * (degrees + columns) * terms[at];
        if (terms[at] > largest[i]) largest[i] = terms[at];
      }
    }
    for (let at = 0; at < terms.length; ) for (let i = 0; i < rows; i++) terms[at++] -= largest[i];
    exponentials(terms, 0, terms);
    const logDensities = new Float64Array(rows);
    for (let at = 0; at < terms.length; ) for (let i = 0; i < rows; i++) logDensities[i] += terms[at++];
    logarithms(logDensities, logDensities);
    for (let i = 0; i < rows; i++) logDensities[i] += largest[i] + logJacobians[i];
    return { images, logDensities, chances, radii };
  }
}

/** Sets a row to centre + persistence × (point - centre) + spread × a draw of the shape's normal about zero. */
function propose(
  { values: from }: Matrix,
  { values: to }: Matrix,
  index: number,
  { centre, dimension, factor }: Ellipsoid,
  persistence: number,
  spread: number,
  rng: Random,
): void {
  const at = index * dimension;
  for (let j = 0; j < dimension; j++) to[at + j] = centre[j] + persistence * (from[at + j] - centre[j]);
  addNormalStep(to, at, factor, spread, rng);
}

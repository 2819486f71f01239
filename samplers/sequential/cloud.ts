import { Failure } from "../../errors/failure.ts";
import type { Bijection } from "../../numerics/bijection.ts";
import { asRow, type Matrix, row } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { Walkers } from "../chains/walkers.ts";
import { temper } from "../tempered-density.ts";
import type { Leg } from "./path.ts";

/** Particles with continuous states on one leg of a path. A move writes into `proposed.free`, and has it judged. */
export class Cloud {
  readonly count: number;
  readonly dimension: number;
  readonly leg: Leg;
  current: Walkers;
  proposed: Walkers;
  /** Of the target, so far. */
  evaluations = 0;
  #temperature = 0;
  readonly #bijection: Bijection | undefined;

  constructor(leg: Leg, bijection: Bijection | undefined, points: Matrix) {
    this.count = points.rows;
    this.dimension = points.columns;
    this.leg = leg;
    this.#bijection = bijection;
    this.current = new Walkers(points.rows, points.columns, bijection !== undefined);
    this.proposed = new Walkers(points.rows, points.columns, bijection !== undefined);
    this.place(points);
  }

  get temperature(): number {
    return this.#temperature;
  }

  /** Puts the particles at these points of the target's own space. */
  place(points: Matrix): void {
    const { current } = this;
    current.points.values.set(points.values);
    this.#bijection?.free(current.points, current.free, current.logJacobian);
    if (!current.free.values.every(Number.isFinite)) {
      throw new Failure("not-finite", "A particle was drawn on a bound, or at infinity. Try coordinates: original.");
    }
    this.#evaluate(current);
  }

  coolTo(temperature: number): void {
    temper(this.current.logDensity, this.current.logLikelihood, temperature - this.#temperature);
    this.#temperature = temperature;
  }

  select(parents: Int32Array): void {
    for (let index = 0; index < this.count; index++) this.proposed.copy(index, this.current, parents[index]);
    this.acceptAll();
  }

  /** Fills in the rest of `proposed` from its free coordinates. */
  evaluateProposed(): void {
    const { free, points, logJacobian } = this.proposed;
    this.#bijection?.constrain(free, points, logJacobian);
    this.#evaluate(this.proposed);
  }

  acceptAll(): void {
    [this.current, this.proposed] = [this.proposed, this.current];
  }

  /**
   * A Metropolis-Hastings step for every particle, given the log of each backward proposal density over the forward
   * one unless the proposal is symmetric. Returns the share accepted.
   */
  metropolis(rng: Random, logBackwardOverForward?: Float64Array): number {
    this.evaluateProposed();
    const { current, proposed, count } = this;
    let accepted = 0;
    for (let index = 0; index < count; index++) {
      const logRatio =
        proposed.logDensity[index] -
        current.logDensity[index] +
        (proposed.logJacobian[index] - current.logJacobian[index]) +
        (logBackwardOverForward ? logBackwardOverForward[index] : 0);
      if (!(rng.uniform() < Math.exp(logRatio))) continue;
      current.copy(index, proposed, index);
      accepted++;
    }
    return accepted / count;
  }

  #evaluate(walkers: Walkers): void {
    const { points, logDensity, logLikelihood } = walkers;
    this.leg.evaluate(points, logDensity, logLikelihood);
    this.evaluations += this.leg.cost * this.count;
    temper(logDensity, logLikelihood, this.#temperature);
    for (let index = 0; index < this.count; index++) {
      if (logDensity[index] < Infinity && logLikelihood[index] < Infinity) continue;
      if (!this.#roundedOntoBound(row(points, index))) {
        const value = logDensity[index] + logLikelihood[index];
        throw new Failure("not-finite", `The log density was ${value} at a particle, or at a point that one proposed.`);
      }
      logDensity[index] = logLikelihood[index] = -Infinity;
    }
  }

  /** A long step in free coordinates can land on a bound itself, where a density need not be defined. */
  #roundedOntoBound(values: Float64Array): boolean {
    if (!this.#bijection) return false;
    const point = asRow(values);
    const logJacobian = new Float64Array(1);
    this.#bijection.free(point, { ...point, values: values.slice() }, logJacobian);
    return !Number.isFinite(logJacobian[0]);
  }
}

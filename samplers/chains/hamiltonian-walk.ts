import { Failure } from "../../errors/failure.ts";
import type { Bijection } from "../../numerics/bijection.ts";
import type { Gradient } from "../../numerics/density.ts";
import { type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { TemperedDensity } from "../tempered-density.ts";
import { kineticEnergy, leapfrog, type Phase } from "./leapfrog.ts";
import { RandomWalk } from "./random-walk.ts";

export interface Dynamics {
  readonly density: TemperedDensity;
  readonly bijection?: Bijection;
  /** In the free coordinates. An inexact one lowers the acceptance rate, and leaves the chains' limit as it is. */
  readonly gradient: Gradient;
  /** The number of leapfrog steps in the next path, which all the chains share. */
  steps(stepSizes: Float64Array, rng: Random): number;
}

/**
 * Hamiltonian Monte Carlo (Duane et al. 1987). The walk's `scales` are its step sizes, and its factor is that of the
 * inverse mass matrix, so whatever tunes or records a random walk serves here too.
 */
export class HamiltonianWalk extends RandomWalk {
  readonly #dynamics: Dynamics;
  /** At the present states. */
  readonly #forces: Matrix;
  readonly #path: Phase;
  /** Each chain's fall in kinetic energy along its path. */
  readonly #released: Float64Array;

  constructor(dynamics: Dynamics, starts: Matrix, factor: Matrix) {
    super(dynamics.density, dynamics.bijection, starts, factor);
    const { rows, columns } = starts;
    this.#dynamics = dynamics;
    this.#forces = zeros(rows, columns);
    this.#path = { positions: this.proposed.free, momenta: zeros(rows, columns), forces: zeros(rows, columns) };
    this.#released = new Float64Array(rows);
    dynamics.gradient(starts, this.#forces);
    if (!this.#forces.values.every(Number.isFinite)) {
      throw new Failure("not-finite", "The gradient is not finite where a chain starts.");
    }
  }

  override step(rng: Random): void {
    const { walkers, proposed, acceptances } = this;
    this.#travel(rng);
    this.evaluate(proposed);
    for (let chain = 0; chain < acceptances.length; chain++) {
      acceptances[chain] = Math.exp(Math.min(0, this.logRatio(chain) + this.#released[chain]));
      if (!(rng.uniform() < acceptances[chain])) continue;
      walkers.copy(chain, proposed, chain);
      row(this.#forces, chain).set(row(this.#path.forces, chain));
      this.accepted[0]++;
    }
  }

  /** A path that overflows would do so in reverse too, so rejecting it keeps detailed balance. */
  #travel(rng: Random): void {
    const [{ walkers, scales }, { positions, momenta, forces }, released] = [this, this.#path, this.#released];
    positions.values.set(walkers.free.values);
    forces.values.set(this.#forces.values);
    rng.normals(momenta.values);
    for (let chain = 0; chain < released.length; chain++) released[chain] = kineticEnergy(momenta, chain);
    leapfrog(this.#path, this.#dynamics.gradient, this.factors[0], scales, this.#dynamics.steps(scales, rng));
    for (let chain = 0; chain < released.length; chain++) {
      released[chain] -= kineticEnergy(momenta, chain);
      if (Number.isFinite(released[chain])) continue;
      released[chain] = -Infinity;
      row(positions, chain).set(row(walkers.free, chain));
    }
  }
}

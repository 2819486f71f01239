import { Failure } from "../../errors/failure.ts";
import { evaluateAt, type LogDensity } from "../../numerics/density.ts";
import type { Univariate } from "../../numerics/distributions/univariate.ts";
import { type Matrix, row } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { onSlice } from "./conditional-walk.ts";
import { Walkers } from "./walkers.ts";

/** From a coordinate's full conditional, the distribution of its candidate given its present value. */
export type CoordinateProposal = (conditional: LogDensity, coordinate: number) => (from: number) => Univariate;

/** Metropolis-Hastings within Gibbs. A step is one sweep of every chain, with `tries` candidates for each coordinate. */
export class CoordinateWalk {
  readonly walkers: Walkers;
  /** The first candidate for each coordinate in the last sweep. The target has not been evaluated at these points. */
  readonly candidates: Walkers;
  /** The product of the densities that those were drawn from, which makes a proper importance weight of each point. */
  readonly logProposalDensities: Float64Array;
  /** By chain and coordinate. They follow the chains as these move. */
  readonly #conditionals: LogDensity[][];
  readonly #proposal: CoordinateProposal;
  readonly #tries: number;

  constructor(logDensity: LogDensity, starts: Matrix, proposal: CoordinateProposal, tries: number) {
    const { rows, columns } = starts;
    const checked = refusingNaN(logDensity);
    this.#proposal = proposal;
    this.#tries = tries;
    this.candidates = new Walkers(rows, columns, false);
    this.logProposalDensities = new Float64Array(rows);
    this.walkers = new Walkers(rows, columns, false);
    this.walkers.free.values.set(starts.values);
    checked(starts, this.walkers.logDensity);
    this.#conditionals = Array.from({ length: rows }, (_, chain) =>
      Array.from({ length: columns }, (_, j) =>
        onSlice(checked, { through: row(this.walkers.free, chain), moving: [j] }),
      ),
    );
  }

  step(rng: Random): void {
    const { rows, columns } = this.walkers.free;
    this.logProposalDensities.fill(0);
    for (let chain = 0; chain < rows; chain++) {
      for (let coordinate = 0; coordinate < columns; coordinate++) this.#update(chain, coordinate, rng);
    }
  }

  #update(chain: number, coordinate: number, rng: Random): void {
    const { free, logDensity } = this.walkers;
    const [at, conditional] = [chain * free.columns + coordinate, this.#conditionals[chain][coordinate]];
    const from = this.#proposal(conditional, coordinate);
    for (let attempt = 0; attempt < this.#tries; attempt++) {
      const present = free.values[at];
      const candidate = from(present).draw(rng);
      const [forwards, backwards] = [from(present).logDensity(candidate), from(candidate).logDensity(present)];
      if (attempt === 0) {
        this.candidates.free.values[at] = candidate;
        this.logProposalDensities[chain] += forwards;
      }
      const reached = evaluateAt(conditional, Float64Array.of(candidate));
      if (!(reached - logDensity[chain] + backwards - forwards > -rng.exponential())) continue;
      free.values[at] = candidate;
      logDensity[chain] = reached;
    }
  }
}

function refusingNaN(logDensity: LogDensity): LogDensity {
  return (points, out) => {
    logDensity(points, out);
    for (let index = 0; index < out.length; index++) {
      if (out[index] < Infinity) continue;
      throw new Failure("not-finite", `The log density was ${out[index]} at a point that a chain tried.`);
    }
  };
}

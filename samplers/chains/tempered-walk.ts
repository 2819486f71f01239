import { concatenate, stack } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { View } from "../stage.ts";
import { temper, temperedDensity } from "../tempered-density.ts";
import type { InitialState } from "./initial-state.ts";
import { RandomWalk } from "./random-walk.ts";

export type Factored = View<"logDensity" | "logPrior" | "logLikelihood", "samplePrior">;

/**
 * A random walk with one group of chains at each temperature. The chains at the same place in every group are one
 * population: they trade states among themselves, and never with another. Every move keeps the product of the tempered
 * posteriors invariant (Calderhead and Girolami 2009, equation 24).
 */
export class TemperedWalk extends RandomWalk {
  readonly #target: Factored;
  /** One for each chain. */
  readonly #temperatures: Float64Array;
  readonly #crossover: number;
  #steps = 0;

  constructor(target: Factored, ladder: readonly number[], states: readonly InitialState[], crossover: number) {
    const { rows } = states[0].starts;
    const temperatures = concatenate(ladder.map((temperature) => new Float64Array(rows).fill(temperature)));
    const starts = stack(states.map((each) => each.starts));
    super(temperedDensity(target, temperatures), target.bijection, starts, ...states.map((each) => each.factor));
    this.#target = target;
    this.#temperatures = temperatures;
    this.#crossover = crossover;
  }

  /** Even and odd neighbours pair off in turn, which carries a state along the ladder fastest (Syed et al. 2022). */
  override step(rng: Random): void {
    const parity = this.#steps++ % 2;
    super.step(rng);
    if (rng.uniform() < this.#crossover) this.#cross(parity, rng);
    this.#exchange(parity, rng);
  }

  /** Neighbours swap all coordinates after a uniform cut (Liang and Wong 2001). In one dimension that is an exchange. */
  #cross(parity: number, rng: Random): void {
    const { walkers, proposed } = this;
    const { columns, values } = walkers.free;
    proposed.free.values.set(values);
    this.#forPairs(parity, (lower, upper) => {
      for (let j = columns === 1 ? 0 : 1 + rng.integer(columns - 1); j < columns; j++) {
        proposed.free.values[lower * columns + j] = values[upper * columns + j];
        proposed.free.values[upper * columns + j] = values[lower * columns + j];
      }
    });
    this.evaluate(proposed);
    this.#forPairs(parity, (lower, upper) => {
      if (!(-rng.exponential() < this.logRatio(lower) + this.logRatio(upper))) return;
      walkers.copy(lower, proposed, lower);
      walkers.copy(upper, proposed, upper);
    });
  }

  /** Neighbours swap their whole states. The priors cancel, and no likelihood is evaluated. */
  #exchange(parity: number, rng: Random): void {
    const { walkers, proposed: spare } = this;
    const [temperatures, { logLikelihood }] = [this.#temperatures, walkers];
    this.#forPairs(parity, (lower, upper) => {
      const logRatio = (temperatures[upper] - temperatures[lower]) * (logLikelihood[lower] - logLikelihood[upper]);
      if (!(-rng.exponential() < logRatio)) return;
      spare.copy(0, walkers, lower);
      walkers.copy(lower, walkers, upper);
      walkers.copy(upper, spare, 0);
    });
    // Computed afresh, since correcting the old density would lose the prior's digits beside a vast log likelihood.
    this.#target.logPrior(walkers.points, walkers.logDensity);
    temper(walkers.logDensity, logLikelihood, temperatures);
  }

  /** Visits the chains of every other temperature, each with its population's chain at the next. */
  #forPairs(parity: number, visit: (lower: number, upper: number) => void): void {
    const { groupSize } = this;
    for (let group = parity; group + 1 < this.factors.length; group += 2) {
      for (let chain = group * groupSize; chain < (group + 1) * groupSize; chain++) visit(chain, chain + groupSize);
    }
  }
}

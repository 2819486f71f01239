import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { pick } from "../../numerics/random/resampling.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { defineTarget, exactly, type Meter } from "../contract.ts";
import { positive } from "../definition.ts";
import type { Partition, PartitionChain, Position, RegionRange } from "./partition.ts";

export const finiteStates = defineTarget({
  id: "finite-states",
  summary: "A finite space in regions, with given masses and a proposal matrix",
  citation: "Liang (2005), section 2.2",
  options: z.strictObject({
    masses: z.array(z.array(positive).min(1)).min(2).describe("For each region, the masses of its states"),
    proposal: z
      .array(z.array(z.number().nonnegative()))
      .optional()
      .describe("From each state, the relative chances of proposing each; by default a flat Dirichlet draw"),
    seed: z.int().default(1).describe("Chooses the drawn proposal matrix"),
  }),
  examples: [{ masses: [[1, 4], [2], [3, 6]] }],
  build({ masses, proposal, seed }, context) {
    const states = masses
      .flatMap((own, region) => own.map((mass) => ({ region, logMass: Math.log(mass) })))
      .map((position, state) => ({ ...position, state }));
    const size = states.length;
    if (proposal && !(proposal.length === size && proposal.every((row) => row.length === size && sum(row) > 0))) {
      throw new OptionError(["proposal"], `Expected ${size} rows of ${size} numbers, and no row of zeros.`);
    }
    const rng = context.dataStream({ proposalMatrix: size, seed }, false);
    const weights = proposal ?? states.map(() => states.map(() => rng.exponential()));
    const chances = weights.map((row) => times(Float64Array.from(row), 1 / sum(row)));
    const partition: Partition = {
      regions: masses.length,
      states: size,
      start: (_, range) => new FiniteChain(states, chances, range, context.meter),
    };
    const total = sum(masses.flat());
    return { dimension: 1, partition, truth: () => exactly({ share: masses.map((own) => sum(own) / total) }) };
  },
});

type State = Required<Position>;

class FiniteChain implements PartitionChain {
  current: State;
  proposed: State;
  readonly #states: readonly State[];
  readonly #chances: readonly Float64Array[];
  readonly #logRatios: readonly Float64Array[];
  readonly #meter: Meter;

  constructor(states: readonly State[], chances: readonly Float64Array[], [first, last]: RegionRange, meter: Meter) {
    const allowed = ({ region }: State): boolean => first <= region && region <= last;
    this.#states = states;
    this.#chances = chances;
    this.#logRatios = chances.map((row, from) =>
      row.map((chance, to) => (allowed(states[to]) ? Math.log(chances[to][from] / chance) : -Infinity)),
    );
    this.#meter = meter;
    this.current = states[states.findIndex(allowed)];
    this.proposed = this.current;
  }

  propose(rng: Random): number {
    this.#meter.densities++;
    this.proposed = this.#states[pick(this.#chances[this.current.state], rng)];
    return this.#logRatios[this.current.state][this.proposed.state];
  }

  settle(accepted: boolean): void {
    if (accepted) this.current = this.proposed;
  }

  freeze(): void {
    // The matrix is given, so there is nothing to tune.
  }
}

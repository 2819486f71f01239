import { drawUnits } from "../../numerics/kernels/binary-units.ts";
import { gatherRows, type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { Machine } from "./machine.ts";
import { visibleStatistics } from "./statistics.ts";
import type { GradientEstimator } from "./training.ts";

/**
 * The model's statistics are taken from successive states at β = 1, as many as the batch has examples (Desjardins et al.
 * 2010). The replicas start at the first batch, and carry on from one call to the next.
 */
export function parallelTempering(replicas: number, sweeps: number, warmUp = 0): GradientEstimator {
  let ladder: Ladder | undefined;
  return (machine, batch, rng) => {
    if (!ladder) {
      ladder = new Ladder(replicas, batch, machine.hiddenBias.length);
      ladder.advance(machine, warmUp, rng);
    }
    const draws = zeros(batch.rows, batch.columns);
    for (let draw = 0; draw < draws.rows; draw++) {
      ladder.advance(machine, sweeps, rng);
      draws.values.set(ladder.coldest, draw * draws.columns);
    }
    return subtract(visibleStatistics(machine, batch), visibleStatistics(machine, draws));
  };
}

/** Replicas of p(v, h)^β, with β in equal steps from 0 to 1. A swap exchanges rungs, so no state is copied. */
class Ladder {
  readonly #visible: Matrix;
  readonly #hidden: Matrix;
  readonly #inputs: Matrix;
  readonly #energies: Float64Array;
  /** The row of the replica on each rung. */
  readonly #occupants: Int32Array;

  constructor(replicas: number, starts: Matrix, hidden: number) {
    this.#occupants = Int32Array.from({ length: replicas }, (_, rung) => rung);
    this.#visible = gatherRows(
      starts,
      this.#occupants.map((replica) => replica % starts.rows),
    );
    this.#hidden = zeros(replicas, hidden);
    this.#inputs = zeros(replicas, starts.columns);
    this.#energies = new Float64Array(replicas);
  }

  /** A view of the visible state at β = 1. */
  get coldest(): Float64Array {
    return row(this.#visible, this.#occupants[this.#occupants.length - 1]);
  }

  /** Each sweep is followed by an offer to swap for every pair of neighbours. */
  advance(machine: Machine, sweeps: number, rng: Random): void {
    for (let done = 0; done < sweeps; done++) {
      this.#drawTempered(machine.hiddenInputs(this.#visible, this.#hidden), this.#hidden, rng);
      this.#drawTempered(machine.visibleInputs(this.#hidden, this.#inputs), this.#visible, rng);
      this.#measureEnergies(machine.hiddenBias);
      this.#offerSwaps(0, rng);
      this.#offerSwaps(1, rng);
    }
  }

  #drawTempered({ rows, columns, values }: Matrix, states: Matrix, rng: Random): void {
    const tempered = states.values;
    for (let rung = 0; rung < rows; rung++) {
      const [temperature, first] = [rung / (rows - 1), this.#occupants[rung] * columns];
      for (let at = first; at < first + columns; at++) tempered[at] = temperature * values[at];
    }
    drawUnits(states, rng, 1, states);
  }

  /** -E = v · (b + W h) + c · h, whose bracket the sweep has just computed. */
  #measureEnergies(hiddenBias: Float64Array): void {
    const { rows, columns, values: visible } = this.#visible;
    const [inputs, hidden] = [this.#inputs.values, this.#hidden.values];
    for (let replica = 0, i = 0, j = 0; replica < rows; replica++) {
      let total = 0;
      for (let unit = 0; unit < columns; unit++, i++) total += visible[i] * inputs[i];
      for (let unit = 0; unit < hiddenBias.length; unit++, j++) total += hidden[j] * hiddenBias[unit];
      this.#energies[replica] = -total;
    }
  }

  #offerSwaps(firstRung: number, rng: Random): void {
    const occupants = this.#occupants;
    for (let rung = firstRung; rung + 1 < occupants.length; rung += 2) {
      const [hotter, colder] = [occupants[rung], occupants[rung + 1]];
      const logRatio = (this.#energies[colder] - this.#energies[hotter]) / (occupants.length - 1);
      if (logRatio < 0 && logRatio < -rng.exponential()) continue;
      occupants[rung] = colder;
      occupants[rung + 1] = hotter;
    }
  }
}

import type { Matrix } from "../linear-algebra/matrix.ts";
import type { Random } from "../random/random.ts";
import { forBlocks, loadStates, seedKernels } from "./binary-units.ts";
import { copy } from "./blocks.ts";
import { kernels } from "./load.ts";
import { type PackedLayer, residentAddress } from "./packed-layer.ts";
import { requireShape } from "./shapes.ts";

/** The two directions of a restricted Boltzmann machine, each named for the layer whose inputs it gives. */
export interface PackedMachine {
  readonly hidden: PackedLayer;
  readonly visible: PackedLayer;
}

/** Two machines on the same visible units. At temperature β the first has the share 1 - β of the energy. */
export interface PackedPath {
  readonly ends: readonly [from: PackedMachine, to: PackedMachine];
  /** To one unit, whose weights are the second machine's visible biases less the first's. */
  readonly biasChange: PackedLayer;
}

/**
 * The log importance weights of chains that start at the rows of `starts` (Salakhutdinov and Murray 2008, equations 11
 * and 15 to 17). The chains stay in the kernels' memory from the first temperature to the last.
 */
export function annealChains(
  path: PackedPath,
  starts: Matrix,
  temperatures: readonly number[],
  rng: Random,
): Float64Array {
  requireShape("the starting states", starts, starts.rows, path.biasChange.sources);
  const logWeights = new Float64Array(starts.rows);
  const widest = Math.max(...path.ends.flatMap(({ hidden, visible }) => [hidden.width, visible.width]));
  seedKernels(rng);
  forBlocks(starts.rows, widest, (top, count) => {
    const chains = new Chains(path, starts, top, count);
    for (let step = 1; step < temperatures.length; step++) {
      if (step > 1) chains.sweep(temperatures[step - 1]);
      chains.reweigh(temperatures[step - 1], temperatures[step]);
    }
    copy(chains.logWeights, 0, logWeights, top, count);
  });
  return logWeights;
}

/** The addresses of a layer's latest states and of those before, from which the inputs that it gives are corrected. */
interface States {
  latest: number;
  previous: number;
}

interface End extends PackedMachine {
  readonly hiddenStates: States;
  readonly hiddenInputs: number;
  readonly visibleInputs: number;
}

/** A block of chains. Its arrays, fewer than eight of a block's size, are laid end to end in the left region. */
class Chains {
  readonly logWeights: Float64Array;
  readonly #routines = kernels().routines;
  readonly #count: number;
  readonly #biasChange: PackedLayer;
  readonly #biasChanges: Float64Array;
  readonly #visibleStates: States;
  readonly #ends: readonly End[];
  #used = 0;

  constructor({ ends, biasChange }: PackedPath, starts: Matrix, top: number, count: number) {
    this.#count = count;
    this.#biasChange = biasChange;
    this.#biasChanges = this.#allocate(biasChange.width);
    this.#ends = ends.map((end) => ({
      ...end,
      hiddenInputs: this.#allocate(end.hidden.width).byteOffset,
      visibleInputs: this.#allocate(end.visible.width).byteOffset,
      hiddenStates: this.#allocateStates(end.hidden.units),
    }));
    this.#visibleStates = this.#allocateStates(starts.columns);
    this.logWeights = this.#allocate(1).subarray(0, count);
    loadStates(starts, top, count, this.#visibleStates.latest);
    for (const end of this.#ends) this.#feed(end.visible, end.hiddenStates, end.visibleInputs);
    this.#feedHidden();
  }

  /** Adds log p*(v) at `next`, less that at `previous`. */
  reweigh(previous: number, next: number): void {
    const [from, to] = this.#ends;
    this.#addHiddenTerms(from, 1 - next, 1);
    this.#addHiddenTerms(from, 1 - previous, -1);
    this.#addHiddenTerms(to, next, 1);
    this.#addHiddenTerms(to, previous, -1);
    for (let chain = 0; chain < this.#count; chain++) {
      this.logWeights[chain] += (next - previous) * this.#biasChanges[chain * this.#biasChange.width];
    }
  }

  /** Draws both hidden layers, and then the visible one. */
  sweep(temperature: number): void {
    const [from, to] = this.#ends;
    this.#drawHidden(from, 1 - temperature);
    this.#drawHidden(to, temperature);
    const { width, units } = to.visible;
    // With no hidden units, every chain's inputs are the same: the biases.
    const fromStride = from.hidden.units > 0 ? width : 0;
    const states = advance(this.#visibleStates);
    this.#routines.drawBlendedStates(
      from.visibleInputs,
      fromStride,
      to.visibleInputs,
      width,
      temperature,
      states,
      this.#count,
      units,
    );
    this.#feedHidden();
  }

  #drawHidden({ hidden, visible, hiddenStates, hiddenInputs, visibleInputs }: End, share: number): void {
    if (hidden.units === 0) return;
    this.#routines.drawStates(hiddenInputs, hidden.width, share, advance(hiddenStates), this.#count, hidden.units);
    this.#feed(visible, hiddenStates, visibleInputs);
  }

  #addHiddenTerms({ hidden, hiddenInputs }: End, share: number, sign: number): void {
    const totals = this.logWeights.byteOffset;
    this.#routines.addSoftplusTotals(hiddenInputs, hidden.width, share, sign, totals, this.#count, hidden.units);
  }

  #feedHidden(): void {
    for (const { hidden, hiddenInputs } of this.#ends) this.#feed(hidden, this.#visibleStates, hiddenInputs);
    this.#feed(this.#biasChange, this.#visibleStates, this.#biasChanges.byteOffset);
  }

  #feed(layer: PackedLayer, { latest, previous }: States, inputs: number): void {
    if (layer.units === 0) return;
    this.#routines.sumRows(residentAddress(layer), layer.sources, layer.width, latest, previous, inputs, this.#count);
  }

  /** All off. From that state no correction is shorter than a fresh sum, so the first inputs need no earlier ones. */
  #allocateStates(units: number): States {
    const words = Math.ceil(units / 64);
    return { latest: this.#allocate(words).byteOffset, previous: this.#allocate(words).byteOffset };
  }

  /** Zeros, in whole cache lines. */
  #allocate(perChain: number): Float64Array {
    const start = this.#used;
    this.#used += 8 * Math.ceil((perChain * this.#count) / 8);
    return kernels().left.subarray(start, this.#used).fill(0);
  }
}

/** Where to write the next states. */
function advance(states: States): number {
  [states.latest, states.previous] = [states.previous, states.latest];
  return states.latest;
}

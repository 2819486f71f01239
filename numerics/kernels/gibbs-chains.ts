import type { Matrix } from "../linear-algebra/matrix.ts";
import type { Random } from "../random/random.ts";
import type { PackedMachine } from "./annealed-chains.ts";
import { forBlocks, loadStates, seedKernels, storeStates } from "./binary-units.ts";
import { kernels } from "./load.ts";
import { type PackedLayer, residentAddress } from "./packed-layer.ts";
import { requireShape } from "./shapes.ts";

/**
 * Gibbs sweeps in place, of one visible state a row. The chains stay in the kernels' memory throughout, where a layer's
 * inputs need only be corrected for the units that have flipped.
 */
export function sweepChains(machine: PackedMachine, visible: Matrix, sweeps: number, rng: Random): void {
  requireShape("the states", visible, visible.rows, machine.visible.units);
  const { routines, left } = kernels();
  seedKernels(rng);
  forBlocks(visible.rows, Math.max(machine.hidden.width, machine.visible.width), (top, chains) => {
    let used = 0;
    const allocate = (perChain: number): number => {
      const start = used;
      used += 8 * Math.ceil((perChain * chains) / 8);
      return left.subarray(start, used).fill(0).byteOffset;
    };
    // The earlier states are all off at first, and from there no correction is shorter than a fresh sum.
    const sideOf = (layer: PackedLayer): Side => {
      const words = Math.ceil(layer.units / 64);
      return { layer, inputs: allocate(layer.width), latest: allocate(words), previous: allocate(words) };
    };
    const update = (side: Side, { latest, previous }: Side): void => {
      const { layer, inputs } = side;
      routines.sumRows(residentAddress(layer), layer.sources, layer.width, latest, previous, inputs, chains);
      [side.latest, side.previous] = [side.previous, side.latest];
      routines.drawStates(inputs, layer.width, 1, side.latest, chains, layer.units);
    };
    const [upper, lower] = [sideOf(machine.hidden), sideOf(machine.visible)];
    loadStates(visible, top, chains, lower.latest);
    for (let done = 0; done < sweeps; done++) {
      update(upper, lower);
      update(lower, upper);
    }
    storeStates(lower.latest, visible, top, chains);
  });
}

/** The addresses of one layer's inputs, and of its states now and a sweep ago. */
interface Side {
  readonly layer: PackedLayer;
  readonly inputs: number;
  latest: number;
  previous: number;
}

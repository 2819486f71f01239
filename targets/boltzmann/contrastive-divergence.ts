import { drawUnits } from "../../numerics/kernels/binary-units.ts";
import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { activations, type Machine, sweep } from "./machine.ts";
import { meanStatistics, visibleStatistics } from "./statistics.ts";
import type { GradientEstimator } from "./training.ts";

/** Where chains ended, one a row. */
export interface ChainEnds {
  readonly visible: Matrix;
  /** The log odds with which `visible` was drawn, given the last hidden states. */
  readonly inputs: Matrix;
}

/** Runs a chain from each example. The batch's own statistics share the first pass through the weights. */
export function chainsFrom(
  machine: Machine,
  batch: Matrix,
  sweeps: number,
  rng: Random,
): ChainEnds & { readonly ofBatch: Float64Array } {
  const hidden = machine.hiddenInputs(batch);
  const ofBatch = meanStatistics(batch, activations(hidden));
  const [inputs, visible] = [zeros(batch.rows, batch.columns), zeros(batch.rows, batch.columns)];
  for (let done = 0; done < sweeps; done++) {
    if (done > 0) machine.hiddenInputs(visible, hidden);
    machine.visibleInputs(drawUnits(hidden, rng, 1, hidden), inputs);
    drawUnits(inputs, rng, 1, visible);
  }
  return { visible, inputs, ofBatch };
}

/** The model's statistics are taken from chains that start at the batch (Hinton 2002). */
export function contrastiveDivergence(sweeps: number): GradientEstimator {
  return (machine, batch, rng) => {
    const { ofBatch, visible } = chainsFrom(machine, batch, sweeps, rng);
    return subtract(ofBatch, visibleStatistics(machine, visible));
  };
}

/** The chains start at the first batch, and carry on from one call to the next (Tieleman 2008). */
export function persistentContrastiveDivergence(sweeps: number, warmUp = 0): GradientEstimator {
  let chains: Matrix | undefined;
  return (machine, batch, rng) => {
    const due = chains ? sweeps : warmUp + sweeps;
    chains ??= batch;
    for (let done = 0; done < due; done++) chains = sweep(machine, chains, rng).visible;
    return subtract(visibleStatistics(machine, batch), visibleStatistics(machine, chains));
  };
}

import { drawUnits } from "../../numerics/kernels/binary-units.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import { activations, sweep } from "./machine.ts";
import { meanStatistics, visibleStatistics } from "./statistics.ts";
import type { GradientEstimator } from "./training.ts";

/** The model's statistics are taken from chains that start at the batch (Hinton 2002). */
export function contrastiveDivergence(sweeps: number): GradientEstimator {
  return (machine, batch, rng) => {
    const inputs = machine.hiddenInputs(batch);
    let visible = drawUnits(machine.visibleInputs(drawUnits(inputs, rng)), rng);
    for (let done = 1; done < sweeps; done++) ({ visible } = sweep(machine, visible, rng));
    return subtract(meanStatistics(batch, activations(inputs)), visibleStatistics(machine, visible));
  };
}

/** The chains start at the first batch, and carry on from one call to the next (Tieleman 2008). */
export function persistentContrastiveDivergence(sweeps: number): GradientEstimator {
  let chains: Matrix | undefined;
  return (machine, batch, rng) => {
    chains ??= batch;
    for (let done = 0; done < sweeps; done++) chains = sweep(machine, chains, rng).visible;
    return subtract(visibleStatistics(machine, batch), visibleStatistics(machine, chains));
  };
}

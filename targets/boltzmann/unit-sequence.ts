import { drawUnits, layerInputs, softplusTotals } from "../../numerics/kernels/binary-units.ts";
import { sweepChains } from "../../numerics/kernels/gibbs-chains.ts";
import { packLayer } from "../../numerics/kernels/packed-layer.ts";
import { gatherColumns, gatherRows, type Matrix, row, rowRange, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { addToRows, gather } from "../../numerics/linear-algebra/vector.ts";
import { sigmoid, softplus } from "../../numerics/special-functions.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { Meter } from "../contract.ts";
import type { SequenceStep, VariableSequence } from "../variable-sequence.ts";
import type { Parameters } from "./parameters.ts";

/**
 * Machines with all the hidden units, summed out, and ever more of the visible ones (Fraccaro, Paquet and Winther 2016,
 * equations 13 and 14). A sweep costs the share of the weights that is in use.
 */
export function unitSequence(parameters: () => Parameters, data: Matrix | undefined, meter: Meter): VariableSequence {
  const costs: VariableSequence["costs"] = (size) => {
    const share = size / parameters().weights.rows;
    return { sweep: share, weighing: share / 2 };
  };

  function stepAt({ weights, visibleBias, hiddenBias }: Parameters, order: Int32Array, size: number): SequenceStep {
    const present = rowRange(weights, 0, size);
    const machine = {
      hidden: packLayer(present, hiddenBias),
      visible: packLayer(present, visibleBias.subarray(0, size), true),
    };
    return {
      size,
      move(visible, sweeps, rng) {
        meter.densities += visible.rows * sweeps * costs(size).sweep;
        sweepChains(machine, visible, sweeps, rng);
      },
      weigh(visible) {
        meter.densities += visible.rows * costs(size).weighing;
        const inputs = layerInputs(machine.hidden, visible);
        const whenOff = softplusTotals(inputs);
        addToRows(inputs, row(weights, size));
        const logOdds = softplusTotals(inputs).map((whenOn, index) => visibleBias[size] + whenOn - whenOff[index]);
        return { logIncrements: logOdds.map(softplus), conditions: logOdds };
      },
      draw: (logOdds, rng) => Number(rng.uniform() < sigmoid(logOdds)),
      seeds(count, rng) {
        if (!data) return drawUnits(zeros(count, size), rng);
        const chosen = Array.from({ length: count }, () => rng.integer(data.rows));
        return gatherColumns(gatherRows(data, chosen), order.subarray(0, size));
      },
    };
  }

  return {
    logFirstZ: () => sum(parameters().hiddenBias.map(softplus)),
    suggestedOrder: () => data && byFallingVariance(data),
    costs,
    *steps(order) {
      const { weights, visibleBias, hiddenBias } = parameters();
      const ordered = {
        weights: gatherRows(weights, order),
        visibleBias: gather(visibleBias, order),
        hiddenBias,
      };
      for (let size = 0; size < order.length; size++) yield stepAt(ordered, order, size);
    },
  };
}

function byFallingVariance(data: Matrix): Int32Array {
  const variances = columnMeans(data).map((rate) => rate * (1 - rate));
  return Int32Array.from(variances.keys()).sort((a, b) => variances[b] - variances[a] || a - b);
}

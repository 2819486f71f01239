import { drawUnits, layerInputs, softplusTotals } from "../../numerics/kernels/binary-units.ts";
import { packLayer } from "../../numerics/kernels/packed-layer.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { exponentials } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { Meter } from "../contract.ts";
import { once } from "./once.ts";
import type { Parameters } from "./parameters.ts";

/**
 * A restricted Boltzmann machine at work on batches of binary states, one a row. A state's pass through the weights
 * costs half a density, so a Gibbs sweep costs one. Its parameters must not change while it is in use.
 */
export interface Machine extends Parameters {
  /** The log odds of the hidden units, given the visible ones. */
  hiddenInputs(visible: Matrix, out?: Matrix): Matrix;
  visibleInputs(hidden: Matrix, out?: Matrix): Matrix;
  /** Another machine, whose work is charged to the same account. */
  with(parameters: Parameters): Machine;
}

/** Without a meter, its work is free. */
export function machineOf({ weights, visibleBias, hiddenBias }: Parameters, meter?: Meter): Machine {
  const pass = (bias: Float64Array, transposed: boolean): Machine["hiddenInputs"] => {
    const layer = once(() => packLayer(weights, bias, transposed));
    return (states, out) => {
      if (meter) meter.densities += states.rows / 2;
      return layerInputs(layer(), states, out);
    };
  };
  return {
    weights,
    visibleBias,
    hiddenBias,
    hiddenInputs: pass(hiddenBias, false),
    visibleInputs: pass(visibleBias, true),
    with: (parameters) => machineOf(parameters, meter),
  };
}

/** Draws h given v and then v given h, under p(v, h) to the power `temperature`. */
export function sweep(
  machine: Machine,
  visible: Matrix,
  rng: Random,
  temperature = 1,
): { hidden: Matrix; visible: Matrix } {
  const draw = (inputs: Matrix): Matrix => drawUnits(inputs, rng, temperature, inputs);
  const hidden = draw(machine.hiddenInputs(visible));
  return { hidden, visible: draw(machine.visibleInputs(hidden)) };
}

/** The probability that each unit is on. */
export function activations(inputs: Matrix): Matrix {
  const values = new Float64Array(inputs.values.length);
  for (let index = 0; index < values.length; index++) values[index] = -inputs.values[index];
  exponentials(values, 0, values);
  for (let index = 0; index < values.length; index++) values[index] = 1 / (1 + values[index]);
  return { ...inputs, values };
}

/** log p*(v), with the hidden units summed out. */
export function logVisibleMarginal(
  machine: Machine,
  visible: Matrix,
  inputs = machine.hiddenInputs(visible),
): Float64Array {
  return addBiasTerms(softplusTotals(inputs), visible, machine.visibleBias);
}

/** log p*(h), with the visible units summed out. */
export function logHiddenMarginal(
  machine: Machine,
  hidden: Matrix,
  inputs = machine.visibleInputs(hidden),
): Float64Array {
  return addBiasTerms(softplusTotals(inputs), hidden, machine.hiddenBias);
}

/** The log probability of each row of `states`, given the same row of `inputs`. */
export function logConditional(states: Matrix, inputs: Matrix): Float64Array {
  const totals = softplusTotals(inputs);
  for (let chain = 0, at = 0; chain < states.rows; chain++) {
    let total = -totals[chain];
    for (let unit = 0; unit < states.columns; unit++, at++) total += states.values[at] * inputs.values[at];
    totals[chain] = total;
  }
  return totals;
}

function addBiasTerms(totals: Float64Array, { rows, columns, values }: Matrix, bias: Float64Array): Float64Array {
  for (let chain = 0, at = 0; chain < rows; chain++) {
    let total = totals[chain];
    for (let unit = 0; unit < columns; unit++) total += values[at++] * bias[unit];
    totals[chain] = total;
  }
  return totals;
}

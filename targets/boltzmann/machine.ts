import { annealChains } from "../../numerics/kernels/annealed-chains.ts";
import { drawUnits, layerInputs, softplusTotals } from "../../numerics/kernels/binary-units.ts";
import { type PackedLayer, packLayer } from "../../numerics/kernels/packed-layer.ts";
import { fromColumns, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import { exponentials } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { Meter } from "../contract.ts";
import { once } from "../once.ts";
import type { Parameters } from "./parameters.ts";

/**
 * A restricted Boltzmann machine at work on batches of binary states, one a row. A state's pass through the weights
 * costs half a density, so a Gibbs sweep costs one. Its parameters must not change while it is in use.
 */
export interface Machine extends Parameters {
  /** The log odds of the hidden units, given the visible ones. */
  hiddenInputs(visible: Matrix, out?: Matrix): Matrix;
  visibleInputs(hidden: Matrix, out?: Matrix): Matrix;
  /**
   * The log weights of annealed importance sampling, on the path whose energy is 1 - β times that of `from` plus β times
   * this machine's. Each keeps its own hidden units, and `from` may have none. `starts` are visible states drawn from it.
   */
  annealFrom(from: Parameters, starts: Matrix, temperatures: readonly number[], rng: Random): Float64Array;
  /** Another machine, whose work is charged to the same account. */
  with(parameters: Parameters): Machine;
}

/** Without a meter, its work is free. */
export function machineOf({ weights, visibleBias, hiddenBias }: Parameters, meter?: Meter): Machine {
  const upward = once(() => packLayer(weights, hiddenBias));
  const downward = once(() => packLayer(weights, visibleBias, true));
  const charge = (passes: number): void => {
    if (meter) meter.densities += passes / 2;
  };
  const pass = (layer: PackedLayer, states: Matrix, out?: Matrix): Matrix => {
    charge(states.rows);
    return layerInputs(layer, states, out);
  };
  return {
    weights,
    visibleBias,
    hiddenBias,
    hiddenInputs: (visible, out) => pass(upward(), visible, out),
    visibleInputs: (hidden, out) => pass(downward(), hidden, out),
    annealFrom(from, starts, temperatures, rng) {
      const machines = from.hiddenBias.length > 0 ? 2 : 1;
      charge(machines * starts.rows * annealingPasses(temperatures.length - 1));
      const start = {
        hidden: packLayer(from.weights, from.hiddenBias),
        visible: packLayer(from.weights, from.visibleBias, true),
      };
      const biasChange = packLayer(fromColumns([subtract(visibleBias, from.visibleBias)]), new Float64Array(1));
      const ends = [start, { hidden: upward(), visible: downward() }] as const;
      return annealChains({ ends, biasChange }, starts, temperatures, rng);
    },
    with: (parameters) => machineOf(parameters, meter),
  };
}

/** A chain's passes through the weights of each machine on a path. No sweep follows the last weighing. */
export function annealingPasses(intervals: number): number {
  return 2 * intervals - 1;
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

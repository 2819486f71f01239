import type { Random } from "../../numerics/random/random.ts";
import type { Position } from "./partition.ts";

/** A hidden unit. Networks share it by reference, so a move computes only the unit that it changes. */
export interface Unit {
  /** Its place in the chain's stock of units, by which caches know it. */
  readonly slot: number;
  /** The bias, and then a weight for each input. */
  readonly incoming: Float64Array;
  /** Its output for each observation. */
  readonly activations: Float64Array;
}

/** A state of the chain over networks with one hidden layer. */
export interface Network extends Position {
  region: number;
  logMass: number;
  size: number;
  /** The whole stock, of which the first `size` are in use. The last never is. */
  readonly units: Unit[];
  /** For each output that is not integrated out, the bias and then a weight for each unit. */
  readonly outgoing: readonly Float64Array[];
}

/** Prior times likelihood, with all constants, for networks of any size. */
export interface NetworkMass {
  readonly inputs: readonly Float64Array[];
  /** The outputs whose weights are sampled. */
  readonly outputs: number;
  /** Brings the activations of one of the network's units, and any cache, up to date with its weights. */
  refresh(network: Network, unit: Unit): void;
  logMass(network: Network): number;
  /** Of the weights that are sampled. */
  logPrior(network: Network): number;
  /** Given this draw, the prior makes those weights independent and normal about zero. */
  drawDeviation(rng: Random): number;
}

export function stockOfUnits(capacity: number, { inputs }: NetworkMass): Unit[] {
  return Array.from({ length: capacity + 1 }, (_, slot) => ({
    slot,
    incoming: new Float64Array(inputs.length + 1),
    activations: new Float64Array(inputs[0].length),
  }));
}

export function emptyNetwork(stock: readonly Unit[], { outputs }: NetworkMass): Network {
  const outgoing = Array.from({ length: outputs }, () => new Float64Array(stock.length));
  return { region: 0, logMass: -Infinity, size: 0, units: [...stock], outgoing };
}

export function copyNetwork(source: Network, target: Network): void {
  target.size = source.size;
  for (let index = 0; index < source.units.length; index++) target.units[index] = source.units[index];
  for (let output = 0; output < source.outgoing.length; output++) {
    for (let index = 0; index <= source.size; index++) target.outgoing[output][index] = source.outgoing[output][index];
  }
}

export function swapUnits({ units }: Network, first: number, second: number): void {
  const unit = units[first];
  units[first] = units[second];
  units[second] = unit;
}

export function weightCount({ size, units, outgoing }: Network): number {
  return size * units[0].incoming.length + (size + 1) * outgoing.length;
}

export function weightSum({ size, units, outgoing }: Network): number {
  let total = 0;
  for (let index = 0; index < size; index++) {
    const { incoming } = units[index];
    for (let input = 0; input < incoming.length; input++) total += incoming[input];
  }
  for (const weights of outgoing) for (let index = 0; index <= size; index++) total += weights[index];
  return total;
}

/** Σ (weight - centre)². */
export function weightSquares({ size, units, outgoing }: Network, centre = 0): number {
  let total = 0;
  for (let index = 0; index < size; index++) total += squares(units[index].incoming, units[0].incoming.length, centre);
  for (const weights of outgoing) total += squares(weights, size + 1, centre);
  return total;
}

function squares(values: Float64Array, count: number, centre: number): number {
  let total = 0;
  for (let index = 0; index < count; index++) total += (values[index] - centre) * (values[index] - centre);
  return total;
}

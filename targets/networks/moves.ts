import { logNormalSample } from "../../numerics/distributions/univariate.ts";
import type { Random } from "../../numerics/random/random.ts";
import { type Network, type NetworkMass, swapUnits, weightCount, weightSquares, weightSum } from "./network.ts";

// The moves of Liang (2005), section 2.3, made in place. The units are exchangeable, so the choice of one to delete
// cancels against the choice of a place for a new one, and neither is in a ratio.

/** Adds a unit whose weights are normal with the moments of the others. Returns the log proposal ratio. */
export function birth(network: Network, mass: NetworkMass, rng: Random): number {
  const centre = weightSum(network) / weightCount(network);
  const variance = varianceAbout(network, centre);
  addUnit(network, mass, centre, Math.sqrt(variance), rng);
  return -logBirthDensity(network, network.size - 1, centre, variance);
}

/** Removes a unit, and returns the log proposal ratio: minus that of the birth which would bring it back. */
export function death(network: Network, index: number): number {
  const last = --network.size;
  swapUnits(network, index, last);
  for (const weights of network.outgoing) {
    const removed = weights[index + 1];
    weights[index + 1] = weights[last + 1];
    weights[last + 1] = removed;
  }
  const centre = weightSum(network) / weightCount(network);
  return logBirthDensity(network, last, centre, varianceAbout(network, centre));
}

export function addUnit(network: Network, mass: NetworkMass, centre: number, deviation: number, rng: Random): void {
  const unit = network.units[network.size++];
  for (let input = 0; input < unit.incoming.length; input++) unit.incoming[input] = centre + deviation * rng.normal();
  for (const weights of network.outgoing) weights[network.size] = centre + deviation * rng.normal();
  mass.refresh(network, unit);
}

/** Moves the weights that feed one hidden unit. The spare unit takes its place, so that the old one stays intact. */
export function shiftUnit(network: Network, mass: NetworkMass, index: number, scale: number, rng: Random): void {
  const { incoming } = network.units[index];
  swapUnits(network, index, network.units.length - 1);
  const unit = network.units[index];
  sphericalStep(incoming, unit.incoming, incoming.length, scale, rng);
  mass.refresh(network, unit);
}

/** Sets `to` at a normal distance from `from`, in a uniform direction. They must be different arrays. */
export function sphericalStep(from: Float64Array, to: Float64Array, length: number, scale: number, rng: Random): void {
  let squaredNorm = 0;
  for (let index = 0; index < length; index++) {
    to[index] = rng.normal();
    squaredNorm += to[index] * to[index];
  }
  const stretch = (scale * rng.normal()) / Math.sqrt(squaredNorm);
  for (let index = 0; index < length; index++) to[index] = from[index] + stretch * to[index];
}

function varianceAbout(network: Network, centre: number): number {
  return weightSquares(network, centre) / (weightCount(network) - 1);
}

/** The paper prints this density without its factor of one over the deviation. */
function logBirthDensity({ units, outgoing }: Network, index: number, centre: number, variance: number): number {
  const { incoming } = units[index];
  let squares = 0;
  for (let input = 0; input < incoming.length; input++) squares += (incoming[input] - centre) ** 2;
  for (const weights of outgoing) squares += (weights[index + 1] - centre) ** 2;
  return logNormalSample(incoming.length + outgoing.length, squares, variance);
}

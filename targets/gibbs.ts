import { type LogDensity, productOf, rowByRow } from "../numerics/density.ts";
import type { Distribution } from "../numerics/distributions/distribution.ts";
import type { Univariate } from "../numerics/distributions/univariate.ts";
import type { Random } from "../numerics/random/random.ts";
import { positions } from "../numerics/spans.ts";

/** A state is the target's parameters, followed by any latent variables that its density integrates out. */
export interface Gibbs {
  /** In the order of a sweep. A block may integrate out latent variables, if the next block redraws them. */
  readonly blocks: readonly Block[];
  /** A random state inside the support. */
  start(rng: Random): Float64Array;
  /**
   * Redraws blocks in place from their full conditionals: all in turn, or those at the positions in `order`. Leaving
   * blocks out holds them fixed, as in the reduced runs of Chib (1995). A sweep costs one density.
   */
  sweep(state: Float64Array, rng: Random, order?: readonly number[]): void;
}

export interface Block {
  readonly name: string;
  /** Its positions in the state, from 0. */
  readonly coordinates: readonly number[];
  /**
   * For each row of a matrix of states, the normalised density of these coordinates given the others. A latent variable
   * may stand in for an unknown constant, if the density is right on average over it. A block that is only a move, such
   * as a change of labels, has none.
   */
  readonly logConditional?: LogDensity;
}

/** A block as a model writes it. */
export interface Conditional extends Block {
  draw(state: Float64Array, rng: Random): void;
}

export function gibbsOver(conditionals: readonly Conditional[], start: Gibbs["start"]): Gibbs {
  const inTurn = conditionals.map((_, position) => position);
  return {
    blocks: conditionals.map(({ draw: _, ...block }) => block),
    start,
    sweep(state, rng, order = inTurn) {
      for (const position of order) conditionals[position].draw(state, rng);
    },
  };
}

/** A posterior that is known is its own full conditional. */
export function inOneBlock({ dimension, sample, logDensity }: Distribution): Gibbs {
  const start: Gibbs["start"] = (rng) => sample(rng, 1).values;
  const draw: Conditional["draw"] = (state, rng) => state.set(start(rng));
  return gibbsOver(
    [{ name: "all parameters", coordinates: positions(dimension), draw, logConditional: logDensity }],
    start,
  );
}

/** Coordinates that are independent given the others. `given` returns the distribution of the one at `index`. */
export function independently(
  name: string,
  coordinates: readonly number[],
  given: (state: Float64Array, index: number) => Univariate,
): Required<Conditional> {
  return {
    name,
    coordinates,
    draw(state, rng) {
      for (let index = 0; index < coordinates.length; index++)
        state[coordinates[index]] = given(state, index).draw(rng);
    },
    logConditional: rowByRow((state) =>
      coordinates.reduce((total, at, index) => total + given(state, index).logDensity(state[at]), 0),
    ),
  };
}

/** One block by the chain rule: `marginal` integrates the coordinates of `rest` out, and `rest` is given them. */
export function jointly(marginal: Required<Conditional>, rest: Required<Conditional>): Required<Conditional> {
  return {
    name: `${marginal.name} and ${rest.name}`,
    coordinates: [...marginal.coordinates, ...rest.coordinates],
    draw(state, rng) {
      marginal.draw(state, rng);
      rest.draw(state, rng);
    },
    logConditional: productOf(marginal.logConditional, rest.logConditional),
  };
}

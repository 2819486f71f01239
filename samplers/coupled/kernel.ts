import type { Random } from "../../numerics/random/random.ts";

export interface ChainState {
  readonly point: Float64Array;
  /** On a path, the derivative of the unnormalised log density in the temperature. */
  readonly slope: number;
}

/** A Markov kernel that can also move two chains so that they meet. States are never changed in place. */
export interface CoupledKernel<State extends ChainState = ChainState> {
  start(rng: Random): State;
  step(state: State, rng: Random): State;
  /** Each result is distributed as `step` would have it. Chains that have met get one and the same object. */
  stepTogether(first: State, second: State, rng: Random): readonly [State, State];
}

import { evaluateAt, rowByRow } from "../../numerics/density.ts";
import { Dirichlet } from "../../numerics/distributions/dirichlet.ts";
import type { InverseGamma, Normal } from "../../numerics/distributions/univariate.ts";
import { positions } from "../../numerics/spans.ts";
import { type Conditional, independently } from "../gibbs.ts";
import { type Components, Contributions } from "./components.ts";

export interface MixturePriors {
  readonly mean: Normal;
  readonly variance: InverseGamma;
  readonly concentration: number;
}

/** A state ends with all that matters of the allocations: each group's size, average and squares about that average. */
export const SUMMARIES = 3;

/** Equations 33 to 37 of Pajor (2017), and then a random change of labels. */
export function mixtureConditionals(components: Components, priors: MixturePriors, data: Float64Array): Conditional[] {
  const { count, dimension } = components;
  const [sizes, averages, squares] = positions(SUMMARIES).map((j) => positions(count, dimension + j * count));
  const contributions = new Contributions(components, data);

  const allocations: Conditional = {
    name: "allocations",
    coordinates: [...sizes, ...averages, ...squares],
    draw(state, rng) {
      contributions.update(state);
      const { shares, totals } = contributions;
      state.fill(0, dimension);
      for (let t = 0; t < data.length; t++) {
        let k = 0;
        for (let rest = rng.uniform() * totals[t]; k < count - 1 && rest > shares[t * count + k]; k++)
          rest -= shares[t * count + k];
        // Welford's update, which keeps the digits of a tight group far from zero.
        const step = data[t] - state[averages[k]];
        state[averages[k]] += step / ++state[sizes[k]];
        state[squares[k]] += step * (data[t] - state[averages[k]]);
      }
    },
  };
  const means = independently("means", components.means, (state, k) => {
    const precision = state[sizes[k]] / components.variance(state, k);
    return priors.mean.updated(precision, precision * state[averages[k]]);
  });
  const variances = independently("variances", components.variances, (state, first) => {
    let posterior = priors.variance;
    for (let k = first; k < count; k += components.variances.length) {
      const size = state[sizes[k]];
      posterior = posterior.updated(size, state[squares[k]] + size * (state[averages[k]] - state[k]) ** 2);
    }
    return posterior;
  });
  const [firstWeight] = components.weights;
  const weightsGiven = (state: Float64Array): Dirichlet =>
    new Dirichlet(state.slice(dimension, dimension + count).map((size) => priors.concentration + size));
  const weights: Conditional = {
    name: "weights",
    coordinates: components.weights,
    draw: (state, rng) => state.set(weightsGiven(state).sample(rng, 1).values, firstWeight),
    logConditional: rowByRow((state) =>
      evaluateAt(weightsGiven(state).logDensity, state.subarray(firstWeight, dimension)),
    ),
  };
  return [allocations, means, variances, weights, relabelling(components, [sizes, averages, squares])];
}

/**
 * Without this move a chain keeps to one of the count! copies of a mode, and Chib's estimate is too low by up to
 * log count! (Neal 1999; Frühwirth-Schnatter 2001).
 */
function relabelling(components: Components, summaries: readonly (readonly number[])[]): Conditional {
  const { count, dimension, means, variances, weights } = components;
  const labelled = [means, ...(variances.length > 1 ? [variances] : []), ...summaries];
  const swap = (state: Float64Array, k: number, other: number): void => {
    for (const at of labelled) {
      const held = state[at[k]];
      state[at[k]] = state[at[other]];
      state[at[other]] = held;
    }
    const weight = components.weight(state, k);
    if (k < weights.length) state[weights[k]] = state[weights[other]];
    state[weights[other]] = weight;
  };
  return {
    name: "labels",
    coordinates: positions(dimension + SUMMARIES * count),
    draw(state, rng) {
      for (let k = 1; k < count; k++) {
        const other = rng.integer(k + 1);
        if (other < k) swap(state, k, other);
      }
    },
  };
}

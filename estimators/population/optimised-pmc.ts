import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import type { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { row, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { add } from "../../numerics/linear-algebra/vector.ts";
import { defineEstimator } from "../contract.ts";
import { equalMixture } from "./components.ts";
import { ascents, backtrack, curvedAt, type Geometry } from "./geometry.ts";
import { guidedExample, guidedOptions, runGuided } from "./guided.ts";
import { checkPopulation } from "./options.ts";
import { pmcOptions } from "./pmc.ts";
import { spendOnIterations } from "./sizes.ts";
import { startNeeds } from "./start.ts";
import { type Survivors, survivorsOf } from "./survivors.ts";

const { competition, resampling } = pmcOptions.shape;

export const optimisedPmc = defineEstimator({
  id: "o-pmc",
  summary:
    "Optimised population Monte Carlo: each resampled draw takes a Newton step, and a covariance from the Hessian",
  citation: "Elvira and Chouzenoux (2022), IEEE Transactions on Signal Processing 70",
  options: guidedOptions.extend({
    competition: competition.unwrap().default("local").describe(`${competition.description}`),
    resampling,
  }),
  needs: ["logDensity", "gradient", "hessian"],
  needsFor: startNeeds,
  example: guidedExample,
  check: checkPopulation,
  // A move takes a gradient, a Hessian and the density of a trial step. Halvings come on top.
  budget: (evaluations, { start, proposals, drawsEach }) =>
    spendOnIterations(evaluations, start, proposals * (drawsEach + 3)),
  run: (context, options) =>
    runGuided(context, options, (geometry, first) => ({
      first,
      adapt: (generation, rng) => optimised(geometry, survivorsOf(generation, options, rng), generation.proposals),
    })),
});

/** The share of Newton's step that is taken also scales the covariance, unless no step could be taken at all. */
export function optimised(
  { logDensity, gradient, hessian }: Geometry,
  { centres, logDensities, parents }: Survivors,
  previous: GaussianMixture,
): GaussianMixture {
  const curved = Array.from(parents, (parent, n) => curvedAt(hessian, row(centres, n), previous.component(parent)));
  const steps = ascents(gradient, curved, true);
  const shares = backtrack(logDensity, centres, logDensities, steps);
  return equalMixture(
    curved.map((own, n) => {
      const share = shares[n];
      if (share === 0) return own;
      const centre = add(own.centre, row(steps, n), share);
      return new Ellipsoid(centre, scaled(own.scale, share), scaled(own.factor, Math.sqrt(share)));
    }),
  );
}

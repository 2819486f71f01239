import { freeDensity } from "../../numerics/bijection.ts";
import type { LogDensity } from "../../numerics/density.ts";
import { bijectionFor } from "../../samplers/coordinates.ts";
import type { Context } from "../../samplers/stage.ts";
import type { Estimate } from "../estimate.ts";
import { type Generation, generations, type Scheme } from "./loop.ts";
import type { PopulationOptions } from "./options.ts";
import { pool, type WeightedBatch } from "./pooling.ts";
import { iterationsOf } from "./sizes.ts";
import { firstProposals, type StartNeed } from "./start.ts";

/** What a method adds to the options that they all share. */
interface Method extends Pick<Scheme, "allocate" | "denominator" | "adapt"> {
  /** The default covariance of a proposal, over that of the start. */
  readonly inflation: number;
  /** On the target's own coordinates. By default its density at every iteration. */
  densityAt?(iteration: number): LogDensity;
  /** The weights for the estimate, if they are not those that the draws were given at the time. */
  reweigh?(drawn: Iterable<Generation>): Iterable<WeightedBatch>;
}

/** Starts the proposals, runs the loop in the chosen coordinates, and pools its draws. */
export function runPopulation(
  context: Context<StartNeed | "logDensity">,
  options: PopulationOptions,
  { inflation, densityAt = () => context.target.logDensity, reweigh = (drawn) => drawn, ...scheme }: Method,
): Estimate {
  const { target, sampleSize, rng } = context;
  const bijection = bijectionFor(target, options.coordinates);
  const drawn = generations(
    (iteration) => freeDensity(densityAt(iteration), bijection),
    firstProposals(context, options, inflation),
    { ...scheme, iterations: iterationsOf(options, sampleSize), weightFloor: options.weightFloor },
    rng,
  );
  return pool(reweigh(drawn), { dimension: target.dimension, bijection }, options);
}

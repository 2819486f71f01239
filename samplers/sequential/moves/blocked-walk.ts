import { z } from "zod";
import { Failure } from "../../../errors/failure.ts";
import { OptionError } from "../../../errors/option-error.ts";
import { tryCholesky } from "../../../numerics/linear-algebra/cholesky.ts";
import { gatherColumns, type Matrix, scaled } from "../../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../../numerics/random/random.ts";
import { positions } from "../../../numerics/spans.ts";
import { sigmoid } from "../../../numerics/special-functions.ts";
import { mean } from "../../../numerics/statistics/moments.ts";
import { weightedCovariance } from "../../../numerics/statistics/weighted-moments.ts";
import { count, positive } from "../../../targets/definition.ts";
import { bestScale } from "../../chains/random-walk.ts";
import type { Cloud } from "../cloud.ts";
import type { ParticleWeights } from "../particle-weights.ts";
import type { Kernel, Tuner } from "./kernel.ts";
import { addNormalStep } from "./normal-step.ts";

/** What the length of a block's steps is multiplied by, given its acceptance rate at the last temperature. */
const SCALE_RULES = {
  /** Herbst and Schorfheide (2014). */
  sigmoid: (acceptance: number): number => 0.95 + 0.1 * sigmoid(16 * (acceptance - 0.25)),
  /** Jasra, Stephens, Doucet and Tsagaris (2011), whose factor of 5 is on the covariance. */
  thresholds: (acceptance: number): number => Math.sqrt(acceptance > 0.7 ? 5 : acceptance < 0.2 ? 1 / 5 : 1),
  none: (): number => 1,
};

export const blockedWalkOptions = z
  .strictObject({
    use: z.literal("random-walk"),
    blocks: count.default(1).describe("The coordinates are cut into this many runs, which move in turn"),
    relativeScale: positive
      .optional()
      .describe("The first length of a step, in deviations of the particles; 2.38 / √size"),
    tuning: z
      .enum(["sigmoid", "thresholds", "none"])
      .default("sigmoid")
      .describe("The length drifts towards 25% acceptance, jumps when that is outside 20% to 70%, or stays"),
    shapeFrom: z
      .enum(["current", "previous"])
      .default("current")
      .describe("The temperature whose particles give the steps their shape"),
  })
  .describe("Random-walk Metropolis with the weighted covariance of the particles");

type Options = z.output<typeof blockedWalkOptions>;

export function checkBlocks({ blocks }: Options, dimension: number): void {
  if (blocks > dimension) throw new OptionError(["blocks"], `There are only ${dimension} coordinates.`);
}

/** Metropolis within Gibbs (Nguyen 2014, algorithm 1.9). */
export function blockedWalk(options: Options, dimension: number): Tuner {
  checkBlocks(options, dimension);
  const blocks = positions(options.blocks).map((index) => {
    const [start, end] = [index, index + 1].map((cut) => Math.floor((cut * dimension) / options.blocks));
    const scale = options.relativeScale ?? bestScale(end - start);
    return { start, end, scale, acceptances: [0.5], factor: undefined as Matrix | undefined };
  });
  /** Particles that have collapsed onto a few points leave a block with the last shape that it had. */
  const fit = (cloud: Cloud, { shares }: ParticleWeights): void => {
    for (const block of blocks) {
      const points = gatherColumns(cloud.current.free, positions(block.end - block.start, block.start));
      block.factor = tryCholesky(weightedCovariance(points, shares)) ?? block.factor;
    }
  };
  return {
    observe(cloud, weights) {
      if (options.shapeFrom === "previous" || cloud.temperature === 0) fit(cloud, weights);
    },
    kernelFor(cloud, weights): Kernel {
      if (options.shapeFrom === "current") fit(cloud, weights);
      const steps = blocks.map((block) => {
        if (!block.factor) throw new Failure("singular", "The particles are too few to give a covariance.");
        block.scale *= SCALE_RULES[options.tuning](mean(block.acceptances));
        block.acceptances = [];
        return { start: block.start, factor: scaled(block.factor, block.scale) };
      });
      let latest: number[] = [];
      return {
        cost: blocks.length,
        sweep(moving, _, rng) {
          latest = steps.map(({ start, factor }) => {
            proposeNormalSteps(moving, start, factor, rng);
            return moving.metropolis(rng);
          });
          return mean(latest);
        },
        learn() {
          for (const [index, block] of blocks.entries()) block.acceptances.push(latest[index]);
        },
      };
    },
  };
}

/** Moves the block of coordinates that begins at `start`. */
function proposeNormalSteps({ current, proposed, dimension }: Cloud, start: number, factor: Matrix, rng: Random): void {
  const { values } = proposed.free;
  values.set(current.free.values);
  for (let at = start; at < values.length; at += dimension) addNormalStep(values, at, factor, 1, rng);
}

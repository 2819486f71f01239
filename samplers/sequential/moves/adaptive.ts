import { z } from "zod";
import { gatherRows, type Matrix } from "../../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../../numerics/random/random.ts";
import { resample } from "../../../numerics/random/resampling.ts";
import { bestScale } from "../../chains/random-walk.ts";
import type { Cloud } from "../cloud.ts";
import type { Kernel, Tuner } from "./kernel.ts";
import { MixtureProposal } from "./mixture-proposal.ts";

export const adaptiveOptions = z
  .strictObject({
    use: z.literal("adaptive"),
    depth: z.int().min(0).max(10).default(5).describe("The particles are halved this often in the search for clusters"),
  })
  .describe("Jumps between clusters of the particles, slides within them, and steps along their differences");

export const ADAPTIVE_COST = 3;

const WANTED_ACCEPTANCE = 0.3;

/** The share of difference steps that are taken whole, which carries a particle from one mode to its like. */
const WHOLE_STEPS = 0.1;

/** Three Metropolis-Hastings steps a sweep. Each fails on some shapes, but seldom on the same ones. */
export function adaptiveMove({ depth }: z.output<typeof adaptiveOptions>, dimension: number): Tuner {
  let latest = { slide: 1, difference: bestScale(dimension) / Math.SQRT2 };
  return {
    kernelFor(cloud, { shares }, rng): Kernel {
      const archive = gatherRows(cloud.current.free, resample(shares, cloud.count, "systematic", rng));
      const mixture = new MixtureProposal(archive, depth);
      const lengths = { ...latest };
      latest = lengths;
      let [jumped, slid, stepped] = [0, 0, 0];
      return {
        cost: ADAPTIVE_COST,
        sweep(moving, _, stream) {
          jumped = mixture.jump(moving, stream);
          slid = mixture.slide(moving, lengths.slide, stream);
          stepped = differenceStep(moving, archive, lengths.difference, stream);
          return (jumped + slid + stepped) / ADAPTIVE_COST;
        },
        learn() {
          lengths.slide = Math.min(2, lengths.slide * Math.exp(2 * (slid - WANTED_ACCEPTANCE)));
          lengths.difference = Math.min(2, lengths.difference * Math.exp(2 * (stepped - WANTED_ACCEPTANCE)));
        },
      };
    },
  };
}

/** Differential evolution from a fixed archive, in all the coordinates or in one (ter Braak and Vrugt 2008). */
function differenceStep(cloud: Cloud, archive: Matrix, length: number, rng: Random): number {
  const { count, dimension } = cloud;
  const { values } = cloud.proposed.free;
  values.set(cloud.current.free.values);
  for (let index = 0; index < count; index++) {
    const head = rng.integer(archive.rows) * dimension;
    const tail = rng.integer(archive.rows) * dimension;
    const isWhole = rng.uniform() < WHOLE_STEPS;
    const factor = isWhole ? 1 : length * rng.normal();
    const only = isWhole && rng.uniform() < 0.5 ? rng.integer(dimension) : -1;
    for (let j = 0; j < dimension; j++) {
      if (only < 0 || only === j)
        values[index * dimension + j] += factor * (archive.values[head + j] - archive.values[tail + j]);
    }
  }
  return cloud.metropolis(rng);
}

import { z } from "zod";
import { uniformBox } from "../../numerics/distributions/uniform-box.ts";
import { row } from "../../numerics/linear-algebra/matrix.ts";
import { exponentials, logSumExp } from "../../numerics/log-space.ts";
import { pick } from "../../numerics/random/resampling.ts";
import { defineTarget, exactly, type Target } from "../contract.ts";
import { dimensionOption } from "../definition.ts";

/** The likelihood depends on the largest absolute coordinate r, and the cube within r has prior mass r^dimension. */
export const plateaus = defineTarget({
  id: "plateaus",
  summary: "A likelihood that is constant between nested cubes and zero outside the largest, under a uniform prior",
  options: z.strictObject({
    dimension: dimensionOption.default(2).describe("The number of coordinates, each between -1 and 1"),
    levels: z.int().positive().max(100).default(6).describe("The number of plateaus"),
    support: z.number().gt(0).max(1).default(0.3).describe("The prior mass on which the likelihood is not zero"),
    shrinkage: z.number().gt(0).lt(1).default(0.2).describe("The volume of each cube over that of the one outside it"),
    rise: z.number().default(2).describe("The step in log likelihood from each plateau to the next one in"),
  }),
  examples: [{ dimension: 1, levels: 3 }, { dimension: 4 }, { dimension: 3, support: 1, rise: 0.5 }],
  build({ dimension, levels, support, shrinkage, rise }): Target {
    const bounds = Array.from({ length: dimension }, () => [-1, 1] as const);
    const prior = uniformBox(bounds);
    const masses = Float64Array.from({ length: levels + 1 }, (_, k) => (k < levels ? support * shrinkage ** k : 0));
    const radii = masses.map((mass) => mass ** (1 / dimension));
    const logTerms = Float64Array.from({ length: levels }, (_, k) => k * rise + Math.log(masses[k] - masses[k + 1]));
    const logZ = logSumExp(logTerms);
    const shares = exponentials(logTerms, logZ);
    return {
      dimension,
      bounds,
      logPrior: prior.logDensity,
      samplePrior: prior.sample,
      logLikelihood({ values }, out) {
        for (let i = 0, at = 0; i < out.length; i++) {
          let [radius, level] = [0, -1];
          for (let j = 0; j < dimension; j++) radius = Math.max(radius, Math.abs(values[at++]));
          while (level + 1 < levels && radius <= radii[level + 1]) level++;
          out[i] = level < 0 ? -Infinity : level * rise;
        }
      },
      samplePosterior(rng, count) {
        const points = prior.sample(rng, count);
        for (let index = 0; index < count; index++) {
          const [point, level] = [row(points, index), pick(shares, rng)];
          const mass = masses[level + 1] + rng.uniform() * (masses[level] - masses[level + 1]);
          const stretch = mass ** (1 / dimension) / Math.max(...point.map(Math.abs));
          point.set(point.map((x) => stretch * x));
        }
        return points;
      },
      truth: () => exactly({ logZ, mean: new Float64Array(dimension) }),
    };
  },
});

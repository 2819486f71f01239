import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { Dirichlet } from "../../numerics/distributions/dirichlet.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import { equalMixture } from "../../numerics/distributions/equal-mixture.ts";
import { independentBlocks, marginalAt } from "../../numerics/distributions/independent-blocks.ts";
import { uniformBox } from "../../numerics/distributions/uniform-box.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import { permutations } from "../../numerics/permutations.ts";
import { boundsThenSimplex } from "../../numerics/simplex.ts";
import { positions } from "../../numerics/spans.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { conjugateDensities } from "../conjugate.ts";
import { defineTarget, exactly } from "../contract.ts";
import { simulatedData } from "../data-source.ts";
import { positive, rangeOption } from "../definition.ts";
import { boundedMean } from "../gaussian/bounded-mean.ts";

/**
 * The likelihood keeps each simulated cluster together (Weinberg 2012, equation 19), which is a mixture's likelihood
 * when the clusters lie far apart. The parameters are each centre in turn, and then all the weights but the last.
 */
export const separatedMixture = defineTarget({
  id: "separated-mixture",
  summary: "The centres and weights of normal clusters that lie too far apart to share a point",
  citation: "Weinberg (2012), Bayesian Analysis 7, section 4.4",
  options: z.strictObject({
    ...simulatedData,
    centres: z.array(z.array(z.number()).min(1)).min(2).max(5).describe("They generate the data, with equal weights"),
    variance: positive.describe("The known variance of each coordinate of an observation"),
    labellings: z.enum(["all", "one"]).default("all").describe("Every mode, or the one that a chain would stay in"),
    prior: z
      .strictObject({
        range: rangeOption.default([-1, 1]).describe("Of the uniform prior on each coordinate of a centre"),
        concentration: positive.default(1).describe("Of the symmetric Dirichlet prior on the weights"),
      })
      .prefault({})
      .describe("Independent priors, the same for every cluster"),
  }),
  examples: [{ rows: 20, centres: [[-0.5], [0.5]], variance: 0.01, prior: { concentration: 2 } }],
  build({ labellings, prior: { range, concentration }, redraw, ...settings }, context) {
    const { rows, centres, variance } = settings;
    if (centres.some(({ length }) => length !== centres[0].length)) {
      throw new OptionError(["centres"], "Every centre needs the same number of coordinates.");
    }
    const rng = context.dataStream(settings, redraw);
    const labels = Array.from({ length: rows }, () => rng.integer(centres.length));
    const clusters = centres.map((centre, label) => {
      const size = labels.filter((each) => each === label).length;
      if (size === 0) throw new OptionError(["rows"], `Cluster ${label + 1} drew no observation.`);
      const columns = centre.map((at) => new Float64Array(size).map(() => at + Math.sqrt(variance) * rng.normal()));
      return { size, columns, means: columns.map((values) => boundedMean(values, variance, range)) };
    });

    const ranges = centres.flat().map(() => range);
    const simplex = positions(centres.length - 1, ranges.length);
    const weightsGiven = (sizes: readonly number[]): Dirichlet =>
      new Dirichlet(Float64Array.from(sizes, (size) => concentration + size));
    const priorWeights = weightsGiven(centres.map(() => 0));
    const prior = independentBlocks([
      { coordinates: positions(ranges.length), distribution: uniformBox(ranges) },
      { coordinates: simplex, distribution: priorWeights },
    ]);
    const modeOf = (ordered: typeof clusters): Distribution =>
      independentBlocks([
        ...ordered.flatMap(({ means }) => means).map(({ posterior }, at) => marginalAt(at, posterior)),
        { coordinates: simplex, distribution: weightsGiven(ordered.map(({ size }) => size)) },
      ]);
    const modes = (labellings === "all" ? permutations(clusters) : [clusters]).map(modeOf);
    const logZ =
      Math.log(modes.length) +
      sum(clusters.flatMap(({ means }) => means.map((each) => each.logZ))) +
      (weightsGiven(clusters.map(({ size }) => size)).logBeta - priorWeights.logBeta);
    return {
      ...conjugateDensities(prior, equalMixture(modes), logZ),
      bounds: [...ranges, ...simplex.map(() => [0, 1] as const)],
      bijection: boundsThenSimplex(ranges, simplex.length),
      simplex,
      observations: concatenate(clusters.flatMap(({ columns }) => columns)),
      truth: () => exactly({ logZ }),
    };
  },
});

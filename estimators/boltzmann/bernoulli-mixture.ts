import { z } from "zod";
import { softplusTotals } from "../../numerics/kernels/binary-units.ts";
import { gatherRows, type Matrix, row, transpose } from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed } from "../../numerics/linear-algebra/product.ts";
import { addToRows, subtract } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logarithms, logSumExp } from "../../numerics/log-space.ts";
import { spacedIndices } from "../../numerics/spans.ts";
import { mean, sum } from "../../numerics/statistics/moments.ts";
import { count, positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";

interface Mixture {
  readonly shares: Float64Array;
  /** A row for each component. */
  readonly logOdds: Matrix;
}

/** A starting component gives each pixel of its example these log odds of being as it is. */
const STARTING_LOG_ODDS = 1;

/** Its quantities are named apart from the target's, whose truths are those of another model. */
export const bernoulliMixture = defineEstimator({
  id: "bernoulli-mixture",
  summary:
    "A rival model for binary data: the exact mean log probability under a mixture of independent units, fitted by EM",
  citation: "Salakhutdinov and Murray (2008), section 5.1",
  needs: ["binaryData"],
  deterministic: true,
  options: z.strictObject({
    components: count.default(10).describe("The components; at most one for each distinct example is used"),
    iterations: count.default(20).describe("Steps of EM"),
    pseudoCount: positive
      .default(0.1)
      .describe("Added to each component's count of every pixel being on, and being off"),
  }),
  example: {
    target: {
      use: "rbm",
      machine: { tiny: { visible: 4, hidden: 1 } },
      data: { simulate: { pattern: "modes", pixels: 4, copies: 5, flip: 0 } },
      truth: { mixtureTrainingLogProbability: { value: -Math.log(4), kind: "exact" } },
    },
    options: { components: 4, pseudoCount: 1e-9 },
  },
  run({ target }, { components, iterations, pseudoCount }) {
    const { training, test } = target.binaryData;
    let mixture = startingMixture(training, components);
    for (let done = 0; done < iterations; done++) mixture = refitted(mixture, training, pseudoCount);
    const score = (set: Matrix): number | undefined =>
      set.rows > 0 ? mean(logRowSums(logJoints(mixture, set))) : undefined;
    return { mixtureTrainingLogProbability: score(training), mixtureTestLogProbability: score(test) };
  },
});

/** About examples that are evenly spaced among the distinct ones, since equal components would never part. */
function startingMixture(data: Matrix, components: number): Mixture {
  const distinct = [
    ...new Map(Array.from({ length: data.rows }, (_, item) => [row(data, item).join(""), item])).values(),
  ];
  const size = Math.min(components, distinct.length);
  const examples = gatherRows(
    data,
    spacedIndices(distinct.length, size).map((index) => distinct[index]),
  );
  return {
    shares: new Float64Array(size).fill(1 / size),
    logOdds: { ...examples, values: examples.values.map((pixel) => STARTING_LOG_ODDS * (2 * pixel - 1)) },
  };
}

function refitted(mixture: Mixture, data: Matrix, pseudoCount: number): Mixture {
  const joints = logJoints(mixture, data);
  for (const [item, total] of logRowSums(joints).entries()) exponentials(row(joints, item), total, row(joints, item));
  const responsibilities = transpose(joints);
  const sizes = mixture.shares.map((_, component) => sum(row(responsibilities, component)));
  const counts = product(responsibilities, data);
  const logOdds = counts.values.map((on, at) => {
    const off = Math.max(sizes[Math.floor(at / data.columns)] - on, 0);
    return Math.log((on + pseudoCount) / (off + pseudoCount));
  });
  return { shares: sizes.map((size) => size / data.rows), logOdds: { ...counts, values: logOdds } };
}

/** log p(example, component), with a row for each example. */
function logJoints({ shares, logOdds }: Mixture, data: Matrix): Matrix {
  const joints = productTransposed(data, logOdds);
  addToRows(joints, subtract(logarithms(shares), softplusTotals(logOdds)));
  return joints;
}

function logRowSums(logTerms: Matrix): Float64Array {
  return Float64Array.from({ length: logTerms.rows }, (_, item) => logSumExp(row(logTerms, item)));
}

import type { z } from "zod";
import { logMeanExp } from "../../numerics/log-space.ts";
import { batchesWithin, type GradientMethod } from "../../targets/boltzmann/gradient-methods.ts";
import { defineEstimator, type EstimatorDefinition } from "../contract.ts";
import { EXAMPLE_TARGET, type GradientRun, gradientMoments, gradientRunOptions, KRAUSE } from "./gradient-moments.ts";

interface Description extends Pick<EstimatorDefinition, "summary" | "citation" | "limit"> {
  readonly options: z.ZodType<Partial<GradientRun>>;
  readonly exampleOptions?: Partial<GradientRun>;
}

const common = gradientRunOptions.pick({ sweeps: true, batch: true, reshuffle: true, iterations: true });
const { proposals, intervals, warmUp } = gradientRunOptions.shape;

/** A method of training, as an estimator of `gradient` on the target's own machine. Weights also give log Z. */
function gradientBy(
  method: GradientMethod["method"],
  { exampleOptions = { batch: 400 }, ...description }: Description,
): EstimatorDefinition {
  const runOf = (options: Partial<GradientRun>): GradientRun => gradientRunOptions.parse({ ...options, method });
  return defineEstimator({
    id: method,
    ...description,
    needs: ["rbm", "binaryData"],
    example: { target: EXAMPLE_TARGET, options: exampleOptions },
    budget: (evaluations, options) => ({ options: { iterations: batchesWithin(evaluations, runOf(options)) } }),
    run({ target, rng }, options) {
      const logMeans: number[] = [];
      const { mean } = gradientMoments(target.rbm(), target.binaryData.training, runOf(options), rng, (logWeights) => {
        logMeans.push(logMeanExp(logWeights));
      });
      return { gradient: mean, logZ: logMeans.length > 0 ? logMeanExp(Float64Array.from(logMeans)) : undefined };
    },
  });
}

export const cd = gradientBy("cd", {
  summary: "Contrastive divergence: an RBM's likelihood gradient from short chains that start at the data",
  citation: "Hinton (2002), Neural Computation 14",
  limit: "The gradient with the model replaced by the data after `sweeps` sweeps",
  options: common,
  exampleOptions: { sweeps: 10 },
});

export const pcd = gradientBy("pcd", {
  summary: "Persistent contrastive divergence: an RBM's likelihood gradient from chains that are never restarted",
  citation: "Tieleman (2008), ICML",
  options: common.extend({ warmUp }),
  exampleOptions: { warmUp: 10 },
});

export const popCd = gradientBy("pop-cd", {
  summary: "Population-CD: contrastive divergence with self-normalised importance weights on its chains",
  citation: `${KRAUSE}, equation 8`,
  options: common,
});

export const popCdLeaveOneOut = gradientBy("pop-cd-loo", {
  summary: "Population-CD with each weight divided by the mean of the others, so that they need not sum to one",
  citation: `${KRAUSE}, equation 9`,
  options: common,
});

export const popCdHidden = gradientBy("pop-cd-hidden", {
  summary: "Population-CD that weighs a hidden state of each chain, with the visible units summed out",
  citation: `${KRAUSE}, section 3.4`,
  options: common,
});

export const popCdMixture = gradientBy("pop-cd-mixture", {
  summary: "Population-CD whose proposal is the mixture of the last conditionals of a group of chains",
  citation: `${KRAUSE}, section 3.4`,
  options: common.extend({ proposals }),
});

export const parallelTempering = gradientBy("parallel-tempering", {
  summary: "An RBM's likelihood gradient from tempered replicas that swap their states",
  citation: "Desjardins, Courville, Bengio, Vincent and Delalleau (2010), AISTATS",
  options: common.extend({ intervals, warmUp }),
  exampleOptions: { intervals: 2, warmUp: 10 },
});

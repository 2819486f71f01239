import { z } from "zod";
import { type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import { logarithms, logMeanExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { countFromZero, definePreset } from "../../targets/definition.ts";
import type { Document } from "../../targets/topics/capabilities.ts";
import { drawTopic } from "../../targets/topics/running-sums.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { logPriorOfCounts } from "./densities.ts";
import { byRatio, CITATION, eachDocument } from "./each-document.ts";
import { EXAMPLE_TARGET } from "./example.ts";

export const iteratedPseudocounts = defineEstimator({
  id: "is-iterated-pseudocounts",
  summary: "Importance sampling of each token's topic on its own, given the expected counts of the other tokens",
  citation: CITATION,
  options: z.strictObject({
    draws: ownDrawsOption,
    iterations: countFromZero.default(10).describe("Updates of the proposal, all before the first draw"),
  }),
  needs: ["heldOutDocuments"],
  example: { target: EXAMPLE_TARGET },
  budget: (evaluations, { iterations }) => ({ options: { draws: Math.max(1, evaluations - iterations - 1) } }),
  run({ target, rng, sampleSize }, { draws = sampleSize, iterations }) {
    const ofWhole = (document: Document, stream: Random): number =>
      logMeanExp(drawLogWeights(document, tokenProposals(document, iterations), draws, stream));
    return eachDocument(target.heldOutDocuments, rng, byRatio(ofWhole));
  },
});

export const tokenProposal = definePreset(iteratedPseudocounts, {
  id: "is-token-proposal",
  summary: "Importance sampling of each token's topic on its own, given its word alone",
  options: { iterations: 0 },
});

/** Equation 11, with one token a row. From pseudocounts of zero, the first pass gives the paper's starting value. */
export function tokenProposals(document: Document, iterations: number): Matrix {
  const { likelihoods, concentrations } = document;
  const { rows, columns } = likelihoods;
  const proposals = zeros(rows, columns);
  for (let pass = 0; pass <= iterations; pass++) {
    const totals = new Float64Array(columns);
    for (let at = 0; at < proposals.values.length; at++) totals[at % columns] += proposals.values[at];
    for (let position = 0; position < rows; position++) {
      const [own, ofWord] = [row(proposals, position), row(likelihoods, position)];
      for (let topic = 0; topic < columns; topic++) {
        own[topic] = ofWord[topic] * (concentrations[topic] + (totals[topic] - own[topic]));
      }
      const total = sum(own);
      for (let topic = 0; topic < columns; topic++) own[topic] /= total;
    }
    document.charge(rows);
  }
  return proposals;
}

function drawLogWeights(document: Document, proposals: Matrix, draws: number, rng: Random): Float64Array {
  const { rows, columns } = proposals;
  const logPrior = logPriorOfCounts(document);
  const logRatios = subtract(document.logLikelihoods.values, logarithms(proposals.values));
  const runningSums = Array.from({ length: rows }, (_, position) => {
    const sums = row(proposals, position).slice();
    for (let topic = 1; topic < columns; topic++) sums[topic] += sums[topic - 1];
    return sums;
  });
  const counts = new Float64Array(columns);
  document.charge(draws * rows);
  return new Float64Array(draws).map(() => {
    counts.fill(0);
    let logRatio = 0;
    for (let position = 0; position < rows; position++) {
      const topic = drawTopic(runningSums[position], rng);
      counts[topic]++;
      logRatio += logRatios[position * columns + topic];
    }
    return logRatio + logPrior(counts);
  });
}

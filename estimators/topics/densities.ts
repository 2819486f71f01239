import { logarithms } from "../../numerics/log-space.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { Document } from "../../targets/topics/capabilities.ts";

/** log P(z), from the topic counts of the whole document (equation 5). */
export function logPriorOfCounts({ likelihoods, concentrations }: Document): (counts: Float64Array) => number {
  const ofTopics = Array.from(concentrations, (each) => logRisingFactorials(each, likelihoods.rows));
  const ofTotal = logRisingFactorials(sum(concentrations), likelihoods.rows)[likelihoods.rows];
  return (counts) => counts.reduce((total, count, topic) => total + ofTopics[topic][count], -ofTotal);
}

/** log P(w | θ), of the words that are not known (equation 13). */
export function logLikelihoodOfProportions(document: Document): (proportions: Float64Array) => number {
  const { rows, columns, values } = document.likelihoods;
  const probabilities = new Float64Array(rows - document.known);
  return (proportions) => {
    for (let index = 0, at = document.known * columns; index < probabilities.length; index++) {
      let total = 0;
      for (let topic = 0; topic < columns; topic++) total += values[at++] * proportions[topic];
      probabilities[index] = total;
    }
    document.charge(probabilities.length);
    return sum(logarithms(probabilities, probabilities));
  };
}

/** log Γ(x + k) - log Γ(x), for k from 0 to `most`. */
function logRisingFactorials(x: number, most: number): Float64Array {
  const table = new Float64Array(most + 1);
  for (let k = 0; k < most; k++) table[k + 1] = table[k] + Math.log(x + k);
  return table;
}

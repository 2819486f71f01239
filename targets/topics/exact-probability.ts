import { row } from "../../numerics/linear-algebra/matrix.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { Document } from "./capabilities.ts";
import { type CountVectors, numberOfCountVectors } from "./count-vectors.ts";

/**
 * The next token depends on the earlier ones only through their topic counts k. So their posterior is carried forward:
 * f(k + e_t) += f(k) φ(word | t) (k_t + a_t) / (n + α), and what that adds up to is the token's predictive probability.
 * `vectors` must reach the document's length.
 */
export function exactLogProbability({ likelihoods, concentrations, known }: Document, vectors: CountVectors): number {
  const { sums, counts, successors } = vectors;
  const last = concentrations.length - 1;
  let [masses, next] = [new Float64Array(sums.length), new Float64Array(sums.length)];
  masses[0] = 1;
  let [total, logProbability] = [1, 0];
  for (let position = 0; position < likelihoods.rows; position++) {
    const reached = numberOfCountVectors(position, concentrations.length);
    // Dividing by the last total keeps the masses in range.
    const scale = 1 / (total * (position + sum(concentrations)));
    const factors = row(likelihoods, position).map((likelihood) => likelihood * scale);
    for (let vector = 0; vector < reached; vector++) {
      next[vector] = masses[vector] * factors[last] * (position - sums[vector] + concentrations[last]);
    }
    for (let topic = 0; topic < last; topic++) {
      const [ofTopic, leadsTo] = [counts[topic], successors[topic]];
      for (let vector = 0; vector < reached; vector++) {
        next[leadsTo[vector]] += masses[vector] * factors[topic] * (ofTopic[vector] + concentrations[topic]);
      }
    }
    [masses, next] = [next, masses];
    total = sum(masses.subarray(0, numberOfCountVectors(position + 1, concentrations.length)));
    if (position >= known) logProbability += Math.log(total);
  }
  return logProbability;
}

import { column, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { maximum, sum } from "../../numerics/statistics/moments.ts";

/** Added to each topic's numerator, so that one which no document uses keeps a positive concentration. */
const PSEUDOCOUNT = 1e-3;

/**
 * Steps of Minka's fixed point towards the Dirichlet-multinomial maximum likelihood estimate. `counts` has a row for each
 * document and a column for each topic.
 */
export function fitConcentrations(counts: Matrix, start: Float64Array, steps: number): Float64Array {
  const lengths = new Float64Array(counts.rows);
  for (let at = 0; at < counts.values.length; at++) lengths[Math.floor(at / counts.columns)] += counts.values[at];
  const ofLengths = digammaRise(lengths);
  const ofTopics = Array.from(start, (_, topic) => digammaRise(column(counts, topic)));
  let concentrations = start;
  for (let step = 0; step < steps; step++) {
    const denominator = ofLengths(sum(concentrations));
    concentrations = concentrations.map((each, topic) => (each * ofTopics[topic](each) + PSEUDOCOUNT) / denominator);
  }
  return concentrations;
}

/** Σ ψ(x + count) - ψ(x), as a function of x. Each term is 1/x + 1/(x + 1) + ... + 1/(x + count - 1). */
function digammaRise(counts: Float64Array): (x: number) => number {
  const exceeding = new Float64Array(maximum(counts));
  for (const count of counts) for (let level = 0; level < count; level++) exceeding[level]++;
  return (x) => exceeding.reduce((total, documents, level) => total + documents / (x + level), 0);
}

import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { checkWalk, conditionalChain, searchOf, shareWithSearch, walkFrom, walkOptions } from "./conditional-chain.ts";
import { EXAMPLE_PROBLEM } from "./example.ts";
import { pointTable } from "./point-table.ts";
import { weightedMoments } from "./recycling.ts";
import { ataisSearch } from "./search.ts";
import { INVERSION_NEEDS } from "./trials.ts";

export const conditionalMh = defineEstimator({
  id: "conditional-mh",
  summary: "Random-walk Metropolis on θ, with the noise covariance fixed at the estimate of ATAIS",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), section 7.1",
  options: walkOptions.extend({ draws: ownDrawsOption }),
  needs: INVERSION_NEEDS,
  example: { target: EXAMPLE_PROBLEM, options: { atais: { iterations: 6 } } },
  check: checkWalk,
  budget(evaluations, options) {
    const { drawsEach, rest } = shareWithSearch(evaluations, options);
    return { options: { drawsEach, draws: Math.max(1, rest - 1) } };
  },
  run({ target, shared, rng, sampleSize }, options) {
    const search = shared(ataisSearch, searchOf(options));
    const walk = walkFrom(options, options.draws ?? sampleSize, target, () => search);
    const { draws, best, acceptance } = conditionalChain(target, search.noise, walk, rng);
    const { mean, secondMoment } = weightedMoments(draws.points, new Float64Array(draws.points.rows));
    return {
      conditionalMean: mean,
      conditionalSecondMoment: secondMoment,
      parameters: best,
      noise: search.noise.matrix.values,
      diagnostics: { acceptance },
      tables: pointTable(best),
    };
  },
});

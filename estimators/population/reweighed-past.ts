import { evaluate } from "../../numerics/density.ts";
import { logAddExp } from "../../numerics/log-space.ts";
import { logWeights } from "../../samplers/weights.ts";
import type { Generation } from "./loop.ts";

/** Generations of equal size, each weighed against the equal mixture of the proposals of them all. */
export class ReweighedPast {
  /** Each with the log of the sum of all the proposals' densities at its points. */
  readonly #past: { generation: Generation; logSums: Float64Array }[] = [];

  /** Evaluates only the pairs of a proposal and a point that are new. */
  add(latest: Generation): void {
    const latestSums = latest.logProposalDensities.slice();
    for (const { generation, logSums } of this.#past) {
      accumulate(logSums, evaluate(latest.proposals.logDensity, generation.points));
      accumulate(latestSums, evaluate(generation.proposals.logDensity, latest.points));
    }
    this.#past.push({ generation: latest, logSums: latestSums });
  }

  batches(): Pick<Generation, "iteration" | "points" | "logWeights">[] {
    const logCount = Math.log(this.#past.length);
    return this.#past.map(({ generation: { iteration, points, logDensities }, logSums }) => {
      const weights = logWeights(logDensities, logSums);
      for (let index = 0; index < weights.length; index++) weights[index] += logCount;
      return { iteration, points, logWeights: weights };
    });
  }
}

function accumulate(logSums: Float64Array, logTerms: Float64Array): void {
  for (let index = 0; index < logSums.length; index++) logSums[index] = logAddExp(logSums[index], logTerms[index]);
}

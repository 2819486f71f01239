import { z } from "zod";
import { logMeanExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { countFromZero } from "../../targets/definition.ts";
import type { Document } from "../../targets/topics/capabilities.ts";
import { defineEstimator, ownDrawsOption } from "../contract.ts";
import { Assignments } from "./assignments.ts";
import { logPriorOfCounts } from "./densities.ts";
import { byRatio, CITATION, eachDocument } from "./each-document.ts";
import { EXAMPLE_TARGET } from "./example.ts";

/** Algorithm 2. It is unbiased for the probability of a whole document, at any length of chain and any special state. */
export const chibStyle = defineEstimator({
  id: "chib-style",
  summary:
    "A document's probability from that of reaching one state, along a Gibbs chain that is grown from that state",
  citation: CITATION,
  options: z.strictObject({
    draws: ownDrawsOption,
    at: z
      .enum(["mode", "draw"])
      .default("mode")
      .describe("The special state: a local mode, or the draw that ends the warm-up, which suits few topics better"),
    warmUp: countFromZero.default(20).describe("Sweeps before the special state is chosen"),
  }),
  needs: ["heldOutDocuments"],
  example: { target: EXAMPLE_TARGET },
  budget: (evaluations, { warmUp }) => ({ options: { draws: Math.max(1, Math.floor((evaluations - warmUp) / 2)) } }),
  run({ target, rng, sampleSize }, { draws = sampleSize, at, warmUp }) {
    const ofWhole = (document: Document, stream: Random): number => {
      const special = Assignments.warmedUp(document, document.likelihoods.rows, warmUp, stream);
      if (at === "mode") special.climb();
      const logJoint = special.logLikelihood() + logPriorOfCounts(document)(special.counts);
      return logJoint - logMeanExp(logTransitionsTo(special, draws, stream));
    };
    return eachDocument(target.heldOutDocuments, rng, byRatio(ofWhole));
  },
});

/** The chain is entered at a random place, by a reversed sweep from the special state, and grown both ways from there. */
function logTransitionsTo(special: Assignments, draws: number, rng: Random): Float64Array {
  const logTransitions = new Float64Array(draws);
  const entry = rng.integer(draws);
  const later = special.copy();
  later.sweepBackwards(rng);
  logTransitions[entry] = later.logTransitionTo(special);
  const earlier = later.copy();
  for (let index = entry + 1; index < draws; index++) {
    later.sweep(rng);
    logTransitions[index] = later.logTransitionTo(special);
  }
  for (let index = entry - 1; index >= 0; index--) {
    earlier.sweepBackwards(rng);
    logTransitions[index] = earlier.logTransitionTo(special);
  }
  return logTransitions;
}

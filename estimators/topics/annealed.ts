import { z } from "zod";
import { exponentials, logMeanExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { fixedScheduleOption, temperaturesFrom } from "../../samplers/sequential/schedule.ts";
import { count, countFromZero } from "../../targets/definition.ts";
import type { Document } from "../../targets/topics/capabilities.ts";
import { defineEstimator } from "../contract.ts";
import { Assignments } from "./assignments.ts";
import { CITATION, eachDocument } from "./each-document.ts";
import { EXAMPLE_TARGET } from "./example.ts";

/** Algorithms 1 and 4. Known words are never tempered, so a completion starts from their posterior. */
export const topicAnnealedImportance = defineEstimator({
  id: "topic-annealed-is",
  summary: "Annealed importance sampling of a document's topics, with one Gibbs sweep at each temperature",
  citation: CITATION,
  options: z.strictObject({
    schedule: fixedScheduleOption
      .prefault({ use: "linear", intervals: 1000 })
      .describe("How the temperature rises from 0 to 1"),
    particles: count.default(10).describe("Independent chains"),
    warmUp: countFromZero.default(500).describe("In a completion, each chain's sweeps of the known half"),
  }),
  needs: ["heldOutDocuments"],
  example: { target: EXAMPLE_TARGET, options: { schedule: { use: "linear", intervals: 20 } } },
  budget: (evaluations, { schedule }) => ({
    options: { particles: Math.max(1, Math.floor(evaluations / (temperaturesFrom(schedule).length - 1))) },
  }),
  run({ target, rng }, { schedule, particles, warmUp }) {
    const temperatures = temperaturesFrom(schedule);
    return eachDocument(target.heldOutDocuments, rng, (document, stream) =>
      logMeanExp(new Float64Array(particles).map(() => logWeight(document, temperatures, warmUp, stream))),
    );
  },
});

function logWeight(document: Document, temperatures: readonly number[], warmUp: number, rng: Random): number {
  const { known, likelihoods, logLikelihoods } = document;
  const state = Assignments.warmedUp(document, known, known > 0 ? warmUp : 0, rng);
  state.fillFromPrior(rng);
  const tempered = likelihoods.values.slice();
  const [rest, logRest] = [tempered, logLikelihoods.values].map((all) => all.subarray(known * likelihoods.columns));
  let total = temperatures[1] * state.logLikelihood();
  for (let step = 1; step < temperatures.length - 1; step++) {
    const temperature = temperatures[step];
    for (let at = 0; at < rest.length; at++) rest[at] = temperature * logRest[at];
    exponentials(rest, 0, rest);
    state.sweep(rng, tempered);
    total += (temperatures[step + 1] - temperature) * state.logLikelihood();
  }
  return total;
}

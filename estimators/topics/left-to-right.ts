import { z } from "zod";
import { logarithms } from "../../numerics/log-space.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { count } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { Assignments } from "./assignments.ts";
import { CITATION, eachDocument } from "./each-document.ts";
import { EXAMPLE_TARGET } from "./example.ts";

/** Algorithm 3. The particles never interact, so each reads the whole document in turn. */
export const leftToRight = defineEstimator({
  id: "left-to-right",
  summary: "A document's probability as the product of its words' predictive probabilities, each a mean over particles",
  citation: CITATION,
  options: z
    .strictObject({
      particles: count.optional().describe("The particles of every document"),
      sweeps: count
        .optional()
        .describe("Or give each as many as cost this many sweeps of it; by default the sampler's draws"),
      refresh: z.boolean().default(true).describe("Resample the earlier topics before each word"),
    })
    .refine(({ particles, sweeps }) => !(particles && sweeps), "Give only one of particles, sweeps and a budget."),
  needs: ["heldOutDocuments"],
  limit: "A value near the truth: the particles carry no weights, and one sweep does not bring them to the posterior",
  example: { target: EXAMPLE_TARGET },
  budget: (evaluations) => ({ options: { sweeps: evaluations } }),
  run: ({ target, rng, sampleSize }, { particles, sweeps = sampleSize, refresh }) =>
    eachDocument(target.heldOutDocuments, rng, (document, stream) => {
      const length = document.likelihoods.rows;
      const sweepsAParticle = refresh ? (length + 1) / 2 : 1;
      const size = particles ?? Math.max(1, Math.round(sweeps / sweepsAParticle));
      const predictive = new Float64Array(length);
      const state = new Assignments(document);
      for (let particle = 0; particle < size; particle++) {
        state.clear();
        for (let position = 0; position < length; position++) {
          if (refresh) state.sweep(stream);
          predictive[position] += state.append(stream) / size;
        }
      }
      return sum(logarithms(predictive.subarray(document.known)));
    }),
});

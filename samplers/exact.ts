import { z } from "zod";
import { defineSampler, drawsOption } from "./contract.ts";
import { independentDraws } from "./tempered-density.ts";

export const exact = defineSampler({
  id: "exact",
  summary: "Independent draws, from a target that can make them",
  options: z.strictObject({ draws: drawsOption }),
  needs: (tempered) => ["logDensity", tempered ? "sampleTempered" : "samplePosterior"],
  independent: true,
  budget: (evaluations) => ({ draws: evaluations }),
  run: ({ target, temperatures, rng }, { draws }) =>
    temperatures.map((temperature) => {
      const points =
        temperature === 1 ? target.samplePosterior(rng, draws) : target.sampleTempered(rng, draws, temperature);
      return independentDraws(target, temperature, points);
    }),
});

import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { add } from "../../numerics/linear-algebra/vector.ts";
import { logarithms } from "../../numerics/log-space.ts";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { Contours } from "./contours.ts";
import { EXAMPLE_SPACE } from "./example.ts";
import { drawsWithin, STEPS_A_DRAW, stepsOption, unitFactorOption, warmUpFor, warmUpOption } from "./options.ts";
import { sharesOf } from "./shares.ts";
import { Visits } from "./visits.ts";

/** The moves of contour Monte Carlo, with weights that never change. */
export const reversibleJump = defineEstimator({
  id: "reversible-jump",
  summary: "The shares of rival models in their total evidence, from how long one chain spends in each",
  citation: "Green (1995), with the moves of Liang (2005)",
  options: z.strictObject({ draws: stepsOption, warmUp: warmUpOption, unitFactor: unitFactorOption }),
  needs: ["partition"],
  example: { target: EXAMPLE_SPACE },
  budget: (evaluations, { warmUp }) => ({ options: { draws: drawsWithin(evaluations, warmUp) } }),
  run({ target: { partition }, rng, sampleSize }, { draws = STEPS_A_DRAW * sampleSize, warmUp, unitFactor }) {
    const chain = partition.start(rng, [0, partition.regions - 1]);
    const contours = Contours.byRegion(partition, unitFactor);
    for (let left = warmUpFor(draws, warmUp); left > 0; left--) contours.step(chain, rng);
    chain.freeze();
    const visits = new Visits(partition);
    for (let step = 0; step < draws; step++) {
      contours.step(chain, rng);
      visits.record(chain.current);
    }
    if (visits.jumps === 0 && partition.regions > 1) {
      throw new Failure("not-converged", "The chain never changed region, so it says nothing of the others.");
    }
    return {
      ...sharesOf(add(logarithms(visits.regions), contours.logTotals()), partition),
      ...visits.frequencies(),
      diagnostics: { jumps: visits.jumps },
    };
  },
});

export const metropolisFrequency = definePreset(reversibleJump, {
  id: "metropolis-frequency",
  summary: "The shares of regions, from the visits of a plain Metropolis-Hastings chain with no warm-up",
  citation: "Liang (2005), section 2.2",
  options: { warmUp: 0 },
});

import { z } from "zod";
import type { Gradient } from "../../numerics/density.ts";
import { gradientAt } from "../../numerics/density.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { temperedGradient } from "../../samplers/chains/tempered-gradient.ts";
import { bijectionFor, type Coordinates, coordinatesOption } from "../../samplers/coordinates.ts";
import { type Draws, freeDraws } from "../../samplers/draws.ts";
import { defineStage, type View } from "../../samplers/stage.ts";
import type { ScoredPoints } from "./samples.ts";

/** The posterior draws in the chosen coordinates, with their scores there, at one gradient each. */
export const posteriorScores = defineStage({
  id: "posterior-scores",
  options: z.strictObject({ coordinates: coordinatesOption }),
  per: "repetition",
  needs: ["posteriorDraws", "gradient"],
  run({ target, draws }, { coordinates }): ScoredPoints {
    const { points, scoresAt } = scorer(target, draws, coordinates);
    return { points, scores: scoresAt(1) };
  },
});

/** The same for every rung of a ladder. The score at temperature t is (1 - t) × the prior's + t × the posterior's. */
export const temperedScores = defineStage({
  id: "tempered-scores",
  options: z.strictObject({ coordinates: coordinatesOption, temperatures: z.array(z.number()) }),
  per: "repetition",
  needs: ["temperedDraws", "gradient", "logPrior"],
  run: ({ target, tempered }, { coordinates, temperatures }) =>
    tempered(temperatures).map((rung) => {
      const { points, scoresAt } = scorer(target, rung, coordinates);
      return { points, prior: scoresAt(0), posterior: scoresAt(1) };
    }),
});

/** The target's gradient is taken once, and replayed for each temperature. */
function scorer(
  target: View<"gradient", "logPrior">,
  draws: Draws,
  coordinates: Coordinates,
): { points: Matrix; scoresAt(temperature: number): Matrix } {
  const bijection = bijectionFor(target, coordinates);
  const { points } = freeDraws(draws, bijection);
  const slopes = gradientAt(target.gradient, draws.points);
  const gradient: Gradient = (_, out) => out.values.set(slopes.values);
  return {
    points,
    scoresAt: (temperature) => gradientAt(temperedGradient({ ...target, gradient }, bijection, temperature), points),
  };
}

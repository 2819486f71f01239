import { z } from "zod";
import { fromColumns, plus, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { add, times } from "../../numerics/linear-algebra/vector.ts";
import { spans } from "../../numerics/spans.ts";
import { mean, sum } from "../../numerics/statistics/moments.ts";
import type { Context } from "../../samplers/stage.ts";
import { count } from "../../targets/definition.ts";
import type { Scalar } from "../estimate.ts";
import { type ControlledMean, controlledMeans } from "../stein/controlled-means.ts";
import { type ControlMethod, type ControlOptions, controlMethods } from "../stein/methods.ts";
import { temperedScores } from "../stein/scores.ts";
import type { RungWeights } from "./integration-rule.ts";
import { errorOfRungSum } from "./rung-sum.ts";

const onLadder = z.strictObject({
  group: count.default(4).describe("The successive temperatures that a vector-valued method fits jointly"),
  centre: z
    .boolean()
    .default(true)
    .describe("Take each rung's mean from the log likelihood first. Without this, its constants change the error"),
});

type Control = ControlOptions & z.output<typeof onLadder> & { use: string };

const [first, ...others] = controlMethods.map(({ id, summary, options }) =>
  z.strictObject({ use: z.literal(id).describe(summary), ...options.shape, ...onLadder.shape }),
);

export const controlOption = (z.discriminatedUnion("use", [first, ...others]) as unknown as z.ZodType<Control>)
  .optional()
  .describe("Control variates for every rung, such as { use: zero-variance }, at one gradient a draw");

/**
 * The rule's sum with controlled means of the log likelihood and, where the rule takes variances, of its square (Oates,
 * Papamarkou and Girolami 2016; Sun et al. 2023, section 5.2).
 */
export function controlledIntegral(
  { tempered, shared, rng }: Context<"temperedDraws">,
  temperatures: number[],
  weights: readonly RungWeights[],
  control: Control,
): Scalar {
  const method = controlMethods.find(({ id }) => id === control.use) as ControlMethod;
  const rungs = tempered(temperatures);
  const scored = shared(temperedScores, { temperatures, coordinates: control.coordinates });
  const offsets = rungs.map(({ logLikelihood }) => (control.centre ? mean(logLikelihood) : 0));
  const moments = (power: number): ControlledMean[] =>
    spans(rungs.length, control.group).flatMap(([start, end]) => {
      const group = temperatures.slice(start, end);
      const samples = scored.slice(start, end).map(({ points, prior, posterior }, distribution) => {
        const { logLikelihood, chains } = rungs[start + distribution];
        const values = fromColumns([logLikelihood.map((log) => (log - offsets[start + distribution]) ** power)]);
        const scores = group.map((temperature) => plus(scaled(prior, 1 - temperature), posterior, temperature));
        return { points, values, scores, distribution, chains };
      });
      return controlledMeans(samples, method, control, rng);
    });
  const means = moments(1);
  const squares = weights.some(({ variance }) => variance !== 0) ? moments(2) : means;
  const value = sum(
    weights.map(
      (on, k) => on.mean * (offsets[k] + means[k].value) + on.variance * (squares[k].value - means[k].value ** 2),
    ),
  );
  if (!control.split) return { value };
  // By the delta method, the variance's terms are those of the square, less twice the mean times its own.
  const terms = weights.map((on, k) => {
    const [ofMean, ofSquare] = [means[k].terms, squares[k].terms] as Float64Array[];
    return add(times(ofMean, on.mean - 2 * on.variance * means[k].value), ofSquare, on.variance);
  });
  return { value, stdError: errorOfRungSum(terms, rungs) };
}

import { type Bijection, freeDensity } from "../../numerics/bijection.ts";
import { evaluate, type Gradient } from "../../numerics/density.ts";
import { freeGradient } from "../../numerics/free-gradient.ts";
import type { View } from "../stage.ts";

const RELATIVE_STEP = 1e-6;

/**
 * The gradient of a tempered posterior in free coordinates: that of the posterior, blended with that of the prior.
 * Targets do not offer the second, so it comes from central differences of the prior, which costs no evaluation.
 */
export function temperedGradient(
  { gradient, logPrior }: View<"gradient", "logPrior">,
  bijection: Bijection | undefined,
  temperature: number,
): Gradient {
  const ofPosterior = freeGradient(gradient, bijection);
  if (temperature === 1 || !logPrior) return ofPosterior;
  const prior = freeDensity(logPrior, bijection);
  return (points, out) => {
    const { rows, columns, values } = points;
    const stepAt = (at: number): number => RELATIVE_STEP * (1 + Math.abs(values[at]));
    ofPosterior(points, out);
    for (let j = 0; j < columns; j++) {
      const [above, below] = [1, -1].map((sign) => {
        const moved = values.slice();
        for (let at = j; at < moved.length; at += columns) moved[at] += sign * stepAt(at);
        return evaluate(prior, { rows, columns, values: moved });
      });
      for (let i = 0, at = j; i < rows; i++, at += columns) {
        out.values[at] = temperature * out.values[at] + ((1 - temperature) * (above[i] - below[i])) / (2 * stepAt(at));
      }
    }
  };
}

import { Failure } from "../../errors/failure.ts";
import { column } from "../../numerics/linear-algebra/matrix.ts";
import { varianceOfMean } from "../../numerics/statistics/autocorrelation.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { type Sample, scored } from "./samples.ts";

/** In standard errors. With fewer draws than `FEWEST_DRAWS`, a skewed score could get this far by chance. */
const FARTHEST = 8;
const FEWEST_DRAWS = 100;

/** Every control rests on the score having mean zero. Where it plainly has not, the estimate would be precise and wrong. */
export function requireSteinIdentity(sample: Sample): void {
  if (!sample.scores.every(({ values }) => values.every(Number.isFinite))) {
    throw new Failure("not-finite", "The gradient is not finite at a draw.");
  }
  const { scores } = scored(sample);
  if (scores.rows < FEWEST_DRAWS) return;
  for (let j = 0; j < scores.columns; j++) {
    const slopes = column(scores, j);
    if (mean(slopes) ** 2 <= FARTHEST ** 2 * varianceOfMean(slopes, sample)) continue;
    throw new Failure(
      "error",
      `The gradient in coordinate ${j + 1} does not average to zero, as Stein's identity needs. The density may not ` +
        "vanish at an edge of its support, or the draws or the gradient may be wrong.",
    );
  }
}

import { evaluateAt } from "../../numerics/density.ts";
import { cholesky, inverse, solve } from "../../numerics/linear-algebra/cholesky.ts";
import { asRow, type Matrix, plus, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { add, apply } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { shuffle } from "../../numerics/random/shuffle.ts";
import { positions } from "../../numerics/spans.ts";
import { noiseAt } from "../../targets/inverse-problems/densities.ts";
import { found, type PointEstimate } from "./search.ts";
import { bestOf, conditionalPosterior, type Problem, type Trials, tryPoints } from "./trials.ts";

/** What one iteration learnt from its batch. */
interface Lesson {
  readonly best: Trials;
  readonly covariance: Matrix;
  readonly batch: readonly number[];
  /** The Σ that it worked with. */
  readonly noise: PositiveDefinite;
  /** False during the warm-up, when Σ is to stay as it is. */
  readonly fits: boolean;
}

interface Strategy {
  /** The power of the prior in each batch's posterior. */
  readonly priorPower: number;
  batch(iteration: number): readonly number[];
  update(lesson: Lesson): PointEstimate;
  /** The final θ, if there has been an update. */
  choice(): Float64Array | undefined;
}

/** Equations 33 to 35. The record is run again on each batch, since densities of different data cannot be compared. */
export function randomBatches(problem: Problem, batches: number, rng: Random): Strategy {
  const { rows, law } = problem.inversion;
  const records: PointEstimate[] = [];
  return {
    priorPower: 1,
    batch: () => shuffledRows(rows, rng).slice(0, Math.round(rows / batches)),
    update({ best, batch, noise, fits }) {
      const record = records.at(-1);
      const leader = found(
        bestOf(problem, noise, [record && tryPoints(problem, asRow(record.parameters), batch), best]),
      );
      const estimate = {
        parameters: leader.points.values,
        noise: fits ? new PositiveDefinite(law.fit(leader.misfits)) : noise,
      };
      records.push(estimate);
      return estimate;
    },
    choice() {
      const heights = records.map(({ parameters, noise }) =>
        evaluateAt(conditionalPosterior(problem, noise), parameters),
      );
      return records[heights.indexOf(Math.max(...heights))]?.parameters;
    },
  };
}

/** Equations 37 to 40: the product of a normal approximation to each batch's posterior. */
export function disjointBatches(problem: Problem, batches: number, rng: Random): Strategy {
  const order = shuffledRows(problem.inversion.rows, rng);
  let precision = zeros(problem.dimension, problem.dimension);
  let pull: Float64Array = new Float64Array(problem.dimension);
  let parameters: Float64Array | undefined;
  return {
    priorPower: 1 / batches,
    batch: (iteration) => order.filter((_, place) => place % batches === iteration),
    update({ best, covariance, noise, fits }) {
      const own = inverse(cholesky(covariance));
      precision = plus(precision, own);
      pull = add(pull, apply(own, best.points.values));
      parameters = solve(cholesky(precision), pull);
      return { parameters, noise: fits ? new PositiveDefinite(noiseAt(problem.inversion, parameters)) : noise };
    },
    choice: () => parameters,
  };
}

function shuffledRows(rows: number, rng: Random): number[] {
  return [...shuffle(Int32Array.from(positions(rows)), rng)];
}

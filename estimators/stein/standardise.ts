import { column, type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { type Fit, pooled, scored } from "./samples.ts";

/**
 * The same fit, made where the points and each task's values have mean 0 and deviation 1. Lengths, penalties and rates
 * then mean the same on any target, and a change of units changes the estimate by just as much.
 */
export function standardised(fit: Fit): Fit {
  return (samples) => {
    const space = unitsOf(pooled(samples.map((sample) => scored(sample))).points);
    const outputs = samples.map(({ values }) => unitsOf(values));
    const controls = fit(
      samples.map((sample, index) => ({
        ...sample,
        points: space.standard(sample.points),
        scores: sample.scores.map(space.stretched),
        values: outputs[index].standard(sample.values),
      })),
    );
    return controls.map(({ intercepts, at }, index) => {
      const { centres, scales, stretched } = outputs[index];
      return {
        intercepts: intercepts.map((intercept, j) => centres[j] + scales[j] * intercept),
        at: ({ points, scores }) => stretched(at({ points: space.standard(points), scores: space.stretched(scores) })),
      };
    });
  };
}

interface Units {
  readonly centres: readonly number[];
  readonly scales: readonly number[];
  standard(matrix: Matrix): Matrix;
  /** Times the scales, which is how a score changes when its points are divided by them. */
  stretched(matrix: Matrix): Matrix;
}

function unitsOf(matrix: Matrix): Units {
  const columns = Array.from({ length: matrix.columns }, (_, j) => column(matrix, j));
  const centres = columns.map(mean);
  // A constant column needs no scale.
  const scales = columns.map((each) => standardDeviation(each) || 1);
  return {
    centres,
    scales,
    standard: (other) => byColumn(other, (entry, j) => (entry - centres[j]) / scales[j]),
    stretched: (other) => byColumn(other, (entry, j) => entry * scales[j]),
  };
}

function byColumn({ rows, columns, values }: Matrix, change: (entry: number, column: number) => number): Matrix {
  const changed = zeros(rows, columns);
  for (let at = 0; at < values.length; at++) changed.values[at] = change(values[at], at % columns);
  return changed;
}

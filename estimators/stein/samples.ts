import { gatherRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { stack } from "../../numerics/linear-algebra/vector.ts";
import type { Dependence } from "../../numerics/statistics/autocorrelation.ts";

/** Points with the score of one distribution, the gradient of its log density, at each. */
export interface ScoredPoints {
  readonly points: Matrix;
  readonly scores: Matrix;
}

/** Draws from one of the distributions of a set of tasks. Each column of values is a task: its mean is wanted. */
export interface Sample extends Dependence {
  readonly points: Matrix;
  readonly values: Matrix;
  /** The score of every distribution of the set, at these points. */
  readonly scores: readonly Matrix[];
  /** Which of them the points come from. */
  readonly distribution: number;
}

/** A fit f ≈ β + g to the tasks of one sample, where g has mean zero. */
export interface Control {
  readonly intercepts: Float64Array;
  /** g, with a column for each task. */
  at(points: ScoredPoints): Matrix;
}

/** Gives one control for each sample. */
export type Fit = (samples: readonly Sample[]) => Control[];

/** The same fit, made to each sample in ignorance of the others. */
export function separately(fit: Fit): Fit {
  return (samples) =>
    samples.flatMap((sample) => fit([{ ...sample, scores: [scored(sample).scores], distribution: 0 }]));
}

export function scored(sample: Sample, distribution = sample.distribution): ScoredPoints {
  return { points: sample.points, scores: sample.scores[distribution] };
}

export function subsample({ points, values, scores, distribution }: Sample, rows: ArrayLike<number>): Sample {
  return {
    points: gatherRows(points, rows),
    values: gatherRows(values, rows),
    scores: scores.map((each) => gatherRows(each, rows)),
    distribution,
  };
}

export function pooled(parts: readonly ScoredPoints[]): ScoredPoints {
  return { points: stack(parts.map((part) => part.points)), scores: stack(parts.map((part) => part.scores)) };
}

/** A task, by where it is found. */
interface Task {
  readonly sample: number;
  readonly column: number;
  /** Where its points start, among those of all the samples in order. */
  readonly firstRow: number;
}

export function tasksOf(samples: readonly Sample[]): Task[] {
  let rows = 0;
  return samples.flatMap(({ values }, sample) => {
    const firstRow = rows;
    rows += values.rows;
    return Array.from({ length: values.columns }, (_, column) => ({ sample, column, firstRow }));
  });
}

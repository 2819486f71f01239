import { column, gatherRows, type Matrix, row } from "../../../numerics/linear-algebra/matrix.ts";
import { spacedIndices } from "../../../numerics/spans.ts";
import { quantileOfSorted, sorted } from "../../../numerics/statistics/quantiles.ts";

/** In interquartile ranges from the median. */
const FAR = 20;

/** The rows that differ from the one before. A Metropolis chain repeats a draw whenever it rejects. */
export function movedRows({ rows, columns, values }: Matrix): number[] {
  const moved: number[] = [];
  for (let index = 0; index < rows; index++) {
    let at = index * columns;
    const end = at + columns;
    while (index > 0 && at < end && values[at] === values[at - columns]) at++;
    if (at < end) moved.push(index);
  }
  return moved;
}

/** At most `count` of the `candidates`, evenly spaced, less far outliers, which would swamp every moment. */
export function typicalRows(matrix: Matrix, candidates: readonly number[], count: number): number[] {
  const length = Math.min(count, candidates.length);
  const spaced = spacedIndices(candidates.length, length).map((index) => candidates[index]);
  const fences = columnsAt(matrix, spaced).map((values) => {
    const ascending = sorted(values);
    const [low, centre, high] = [0.25, 0.5, 0.75].map((share) => quantileOfSorted(ascending, share));
    return { centre, reach: high > low ? FAR * (high - low) : Infinity };
  });
  const typical = spaced.filter((index) =>
    row(matrix, index).every((value, j) => Math.abs(value - fences[j].centre) <= fences[j].reach),
  );
  return 2 * typical.length > length + matrix.columns ? typical : spaced;
}

export function columnsAt(matrix: Matrix, rows: readonly number[]): Float64Array[] {
  const sample = gatherRows(matrix, rows);
  return Array.from({ length: matrix.columns }, (_, index) => column(sample, index));
}

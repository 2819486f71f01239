import { type Matrix, rowRange, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { spans } from "../../numerics/spans.ts";
import type { Kernel } from "./kernels.ts";
import type { Control, Sample, ScoredPoints } from "./samples.ts";

/** Points in one kernel matrix, which bounds its memory. */
const BLOCK = 128;

/** Task t's control is the sum over the centres y of weights[t, y] k₀(x, y). */
export interface Expansion {
  readonly kernel: Kernel;
  readonly centres: ScoredPoints;
  readonly weights: Matrix;
  readonly intercepts: Float64Array;
}

export function controlsOf(samples: readonly Sample[], { kernel, centres, weights, intercepts }: Expansion): Control[] {
  let tasks = 0;
  return samples.map(({ values: { columns } }) => {
    const first = tasks;
    tasks += columns;
    return {
      intercepts: intercepts.slice(first, first + columns),
      at({ points, scores }) {
        const controls = zeros(points.rows, columns);
        for (const span of spans(points.rows, BLOCK)) {
          const gram = kernel({ points: rowRange(points, ...span), scores: rowRange(scores, ...span) }, centres);
          productTransposed(gram, rowRange(weights, first, first + columns), rowRange(controls, ...span));
        }
        return controls;
      },
    };
  });
}

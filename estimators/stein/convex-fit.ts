import { symmetricEigen } from "../../numerics/linear-algebra/eigen.ts";
import { fromRows, identity, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed, scatter } from "../../numerics/linear-algebra/product.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import { jointExpansion } from "./exact-fit.ts";
import type { Expansion } from "./expansion.ts";
import type { Kernel } from "./kernels.ts";
import { type Sample, tasksOf } from "./samples.ts";

/** δ² is multiplied by this at every round. It keeps B invertible while the fit is still far off. */
const SMOOTHING_DECAY = 0.25;

/**
 * Sun et al. (2023), theorem D.1: the squared errors plus λ tr B⁻¹(M + δ²I) + |B|², where M holds the inner products of
 * the tasks' controls. This is convex, and each of its two blocks has a closed form, so they are solved in turn.
 */
export function convexFit(
  samples: readonly Sample[],
  kernel: Kernel,
  penalty: number,
  iterations: number,
): { expansion: Expansion; relation: Matrix } {
  let relation = identity(tasksOf(samples).length);
  let expansion = jointExpansion(samples, kernel, relation, penalty);
  const gram = kernel(expansion.centres, expansion.centres);
  for (let round = 0; round < iterations; round++) {
    const innerProducts = productTransposed(product(expansion.weights, gram), expansion.weights);
    // B shares M's eigenvectors, and each of its eigenvalues b minimises λ (m + δ²) / b + b².
    const roots = symmetricEigen(innerProducts).map(({ value, vector }) =>
      times(vector, ((penalty * (Math.max(value, 0) + SMOOTHING_DECAY ** round)) / 2) ** (1 / 6)),
    );
    relation = scatter(fromRows(roots));
    expansion = jointExpansion(samples, kernel, relation, penalty);
  }
  return { expansion, relation };
}

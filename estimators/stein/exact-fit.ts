import { cholesky, solve, solveLower, solveUpper } from "../../numerics/linear-algebra/cholesky.ts";
import { column, fromRows, type Matrix, transpose, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { apply, concatenate, subtract } from "../../numerics/linear-algebra/vector.ts";
import { controlsOf, type Expansion } from "./expansion.ts";
import { gramSpace, type Kernel } from "./kernels.ts";
import { type Control, pooled, type Sample, scored, tasksOf } from "./samples.ts";

/** Oates et al. (2017): β = 1'A⁻¹f / 1'A⁻¹1, where A = K₀ + ridge I. One factor serves all the sample's tasks. */
export function controlFunctionalFit(sample: Sample, kernel: Kernel, ridge: number): Control[] {
  const centres = scored(sample);
  const system = kernel(centres, centres);
  for (let i = 0; i < system.rows; i++) system.values[i * (system.rows + 1)] += ridge;
  const regress = regression(system, [new Float64Array(system.rows).fill(1)]);
  const fits = tasksOf([sample]).map((task) => regress(column(sample.values, task.column)));
  return controlsOf([sample], {
    kernel,
    centres,
    weights: fromRows(fits.map(({ coefficients }) => coefficients)),
    intercepts: concatenate(fits.map(({ intercepts }) => intercepts)),
  });
}

/** Sun et al. (2023), theorem 4.1, solved for the intercepts too. The system has a row for each point of each task. */
export function jointFit(samples: readonly Sample[], kernel: Kernel, relation: Matrix, penalty: number): Control[] {
  return controlsOf(samples, jointExpansion(samples, kernel, relation, penalty));
}

export function jointExpansion(
  samples: readonly Sample[],
  kernel: Kernel,
  relation: Matrix,
  penalty: number,
): Expansion {
  const tasks = tasksOf(samples);
  const centres = pooled(samples.map((sample) => scored(sample)));
  const gram = kernel(centres, centres);
  const entries = tasks.flatMap(({ sample, firstRow }, task) => {
    const { rows } = samples[sample].points;
    return Array.from({ length: rows }, (_, index) => ({ task, point: firstRow + index, ridge: penalty * rows }));
  });
  const system = gramSpace(entries.length, entries.length);
  for (const [i, { task, point, ridge }] of entries.entries()) {
    for (let j = 0; j < entries.length; j++) {
      system.values[i * entries.length + j] =
        relation.values[task * tasks.length + entries[j].task] * gram.values[point * gram.rows + entries[j].point];
    }
    system.values[i * (entries.length + 1)] += ridge;
  }
  const indicators = tasks.map((_, t) => Float64Array.from(entries, ({ task }) => (task === t ? 1 : 0)));
  const values = concatenate(tasks.map((task) => column(samples[task.sample].values, task.column)));
  const { intercepts, coefficients } = regression(system, indicators)(values);
  const weights = zeros(tasks.length, gram.rows);
  for (const [i, { task, point }] of entries.entries()) {
    for (let t = 0; t < tasks.length; t++) {
      weights.values[t * gram.rows + point] += relation.values[t * tasks.length + task] * coefficients[i];
    }
  }
  return { kernel, centres, weights, intercepts };
}

/** Generalised least squares on the indicators H: β = (H'A⁻¹H)⁻¹ H'A⁻¹f, and the coefficients A⁻¹(f - Hβ). */
function regression(
  system: Matrix,
  indicators: readonly Float64Array[],
): (values: Float64Array) => { intercepts: Float64Array; coefficients: Float64Array } {
  const factor = cholesky(system, "Stein kernel matrix");
  const design = fromRows(indicators.map((indicator) => solveLower(factor, indicator)));
  const normal = cholesky(productTransposed(design, design), "precision of the intercepts");
  return (values) => {
    const whitened = solveLower(factor, values);
    const intercepts = solve(normal, apply(design, whitened));
    return { intercepts, coefficients: solveUpper(factor, subtract(whitened, apply(transpose(design), intercepts))) };
  };
}

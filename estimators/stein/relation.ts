import { z } from "zod";
import { cholesky } from "../../numerics/linear-algebra/cholesky.ts";
import { identity, type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { positive } from "../../targets/definition.ts";
import { covarianceFrom } from "../../targets/gaussian/covariance-option.ts";

export const relationOption = z.union([
  z
    .strictObject({
      diagonal: positive.default(1).describe("Every entry on the diagonal"),
      offDiagonal: z.number().nonnegative().default(0).describe("Every other entry"),
    })
    .refine(({ diagonal, offDiagonal }) => offDiagonal < diagonal, "The diagonal must be the larger."),
  z.array(z.array(z.number())).min(1),
]);

type RelationChoice = z.output<typeof relationOption>;

/** B, the positive definite matrix that says how alike the tasks are. */
export function relationFrom(choice: RelationChoice, tasks: number): Matrix {
  if (Array.isArray(choice)) return covarianceFrom(choice, tasks, "relation");
  const matrix = identity(tasks);
  return { ...matrix, values: matrix.values.map((entry) => (entry ? choice.diagonal : choice.offDiagonal)) };
}

/** B = LL', kept positive definite by holding the logs of L's diagonal (Sun et al. 2023, section 4). */
export class LearntRelation {
  /** B, as of the last `refresh`. */
  readonly matrix: Matrix;
  /** L by rows, with logs on its diagonal. */
  readonly parameters: Float64Array;
  readonly #factor: Float64Array;

  constructor(start: Matrix) {
    this.matrix = zeros(start.rows, start.rows);
    this.#factor = cholesky(start, "relation").values;
    this.parameters = this.#factor.map((entry, at) => (at % (start.rows + 1) === 0 ? Math.log(entry) : entry));
    this.refresh();
  }

  refresh(): void {
    const { rows: size, values } = this.matrix;
    const factor = this.#factor;
    for (let t = 0; t < size; t++) {
      for (let u = 0; u <= t; u++) {
        factor[t * size + u] = u === t ? Math.exp(this.parameters[t * size + u]) : this.parameters[t * size + u];
        let entry = 0;
        for (let k = 0; k <= u; k++) entry += factor[t * size + k] * factor[u * size + k];
        values[t * size + u] = values[u * size + t] = entry;
      }
    }
  }

  /** From a loss's derivatives in the entries of B, to those of the loss plus |B|² in the parameters (equation 10). */
  gradient(inEntries: Float64Array, out: Float64Array): void {
    const { rows: size, values } = this.matrix;
    for (let t = 0; t < size; t++) {
      for (let k = 0; k <= t; k++) {
        let slope = 0;
        for (let u = k; u < size; u++) {
          const symmetric = inEntries[t * size + u] + inEntries[u * size + t] + 4 * values[t * size + u];
          slope += symmetric * this.#factor[u * size + k];
        }
        out[t * size + k] = k === t ? slope * this.#factor[t * size + t] : slope;
      }
    }
  }
}

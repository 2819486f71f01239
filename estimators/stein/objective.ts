import { copy } from "../../numerics/kernels/blocks.ts";
import { accumulate, assignTranspose } from "../../numerics/linear-algebra/in-place.ts";
import { column, type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { product, productTransposed } from "../../numerics/linear-algebra/product.ts";
import { mean, sum } from "../../numerics/statistics/moments.ts";
import type { Expansion } from "./expansion.ts";
import type { Kernel } from "./kernels.ts";
import { pooled, type Sample, type ScoredPoints, scored, tasksOf } from "./samples.ts";

/** θ, with a row for each task and a column for each point, and β. */
export interface Parameters {
  readonly coefficients: Matrix;
  readonly intercepts: Float64Array;
}

/**
 * Sun et al. (2023), equation 8: the sum over tasks t of the mean of (f - g_t - β_t)², plus λ|θ|², where g_t(x) sums
 * B_tu k₀(x, y) θ_uy over all tasks u and all points y. Tasks with one distribution share one kernel matrix, so B is
 * folded into θ first. Every step is then a few matrix products, into arrays that are made once.
 */
export class Objective {
  /** They start at zero and at the plain means. */
  readonly parameters: Parameters;
  readonly #kernel: Kernel;
  readonly #penalty: number;
  readonly #tasks: readonly { sample: number; distribution: number; values: Float64Array }[];
  /** By sample, where its rows start in the kernel matrix and in a batch's part of it. */
  readonly #starts: readonly { inGram: number; inBatch: number }[];
  /** Every point, under the score of each distribution in turn. */
  readonly #centres: ScoredPoints;
  readonly #gram: Matrix;
  readonly #batchGram: Matrix;
  #batch: readonly Int32Array[] = [];
  /** Row (t, d) holds B_tu for the tasks u of distribution d, and zero for the rest. */
  readonly #folding: Matrix;
  readonly #unfolding: Matrix;
  readonly #foldingSlopes: Matrix;
  readonly #weights: Folded;
  readonly #weightSlopes: Folded;
  /** By task and by row of the batch: g, and the loss's derivative in it. */
  readonly #controls: Matrix;
  readonly #controlSlopes: Matrix;
  readonly #interceptSlopes: Float64Array;

  /** No batch has more of a sample's rows than its entry of `batchSizes`. */
  constructor(samples: readonly Sample[], kernel: Kernel, penalty: number, batchSizes: readonly number[]) {
    this.#kernel = kernel;
    this.#penalty = penalty;
    this.#tasks = tasksOf(samples).map((task) => {
      const { distribution, values } = samples[task.sample];
      return { sample: task.sample, distribution, values: column(values, task.column) };
    });
    this.#starts = samples.map((_, index) => ({
      inGram: sum(samples.slice(0, index).map(({ points }) => points.rows)),
      inBatch: sum(batchSizes.slice(0, index)),
    }));
    this.#centres = pooled(samples[0].scores.flatMap((_, each) => samples.map((sample) => scored(sample, each))));
    this.#gram = kernel(pooled(samples.map((sample) => scored(sample))), this.#centres);
    const [tasks, distributions, points] = [this.#tasks.length, samples[0].scores.length, this.#gram.rows];
    const intercepts = Float64Array.from(this.#tasks, ({ values }) => mean(values));
    this.parameters = { coefficients: zeros(tasks, points), intercepts };
    this.#batchGram = zeros(sum(batchSizes), this.#gram.columns);
    this.#folding = zeros(tasks * distributions, tasks);
    this.#unfolding = zeros(tasks, tasks * distributions);
    this.#foldingSlopes = zeros(tasks * distributions, tasks);
    this.#weights = folded(tasks, distributions, points);
    this.#weightSlopes = folded(tasks, distributions, points);
    this.#controls = zeros(sum(batchSizes), tasks);
    this.#controlSlopes = zeros(tasks, sum(batchSizes));
    this.#interceptSlopes = new Float64Array(tasks);
  }

  /** Takes these rows of each sample as the batch. */
  select(batch: readonly Int32Array[]): void {
    const { columns, values } = this.#gram;
    this.#batch = batch;
    for (let sample = 0; sample < batch.length; sample++) {
      const { inGram, inBatch } = this.#starts[sample];
      for (let i = 0; i < batch[sample].length; i++) {
        copy(values, (inGram + batch[sample][i]) * columns, this.#batchGram.values, (inBatch + i) * columns, columns);
      }
    }
  }

  parameterGradient(relation: Matrix, out: Parameters): void {
    this.#differentiate(relation);
    assignTranspose(this.#unfolding, this.#folding);
    product(this.#unfolding, this.#weightSlopes.byPair, out.coefficients);
    accumulate(out.coefficients, this.parameters.coefficients, 2 * this.#penalty);
    out.intercepts.set(this.#interceptSlopes);
  }

  /** In each entry of B, by rows. */
  relationGradient(relation: Matrix, out: Float64Array): void {
    this.#differentiate(relation);
    const { values } = productTransposed(this.#weightSlopes.byPair, this.parameters.coefficients, this.#foldingSlopes);
    for (let entry = 0; entry < out.length; entry++) out[entry] = values[this.#placeInFolding(entry)];
  }

  expansion(relation: Matrix): Expansion {
    const { intercepts } = this.parameters;
    return { kernel: this.#kernel, centres: this.#centres, weights: this.#fold(relation), intercepts };
  }

  /** The derivatives of the batch's loss in the weights and in β. */
  #differentiate(relation: Matrix): void {
    const {
      rows,
      columns,
      values: controls,
    } = productTransposed(this.#batchGram, this.#fold(relation), this.#controls);
    this.#controlSlopes.values.fill(0);
    this.#interceptSlopes.fill(0);
    for (let t = 0; t < columns; t++) {
      const { sample, values } = this.#tasks[t];
      const batch = this.#batch[sample];
      for (let i = 0, at = this.#starts[sample].inBatch; i < batch.length; i++, at++) {
        const error = controls[at * columns + t] + this.parameters.intercepts[t] - values[batch[i]];
        this.#controlSlopes.values[t * rows + at] = (2 * error) / batch.length;
        this.#interceptSlopes[t] += (2 * error) / batch.length;
      }
    }
    product(this.#controlSlopes, this.#batchGram, this.#weightSlopes.byTask);
  }

  #fold({ values }: Matrix): Matrix {
    for (let entry = 0; entry < values.length; entry++)
      this.#folding.values[this.#placeInFolding(entry)] = values[entry];
    product(this.#folding, this.parameters.coefficients, this.#weights.byPair);
    return this.#weights.byTask;
  }

  #placeInFolding(entry: number): number {
    const { rows, columns } = this.#folding;
    const u = entry % columns;
    return ((entry - u) / columns) * rows + this.#tasks[u].distribution * columns + u;
  }
}

/** One array of a number for each task and centre, seen two ways. */
interface Folded {
  readonly byTask: Matrix;
  /** With a row for each pair of a task and a distribution. */
  readonly byPair: Matrix;
}

function folded(tasks: number, distributions: number, points: number): Folded {
  const byTask = zeros(tasks, distributions * points);
  return { byTask, byPair: { rows: tasks * distributions, columns: points, values: byTask.values } };
}

import { type Matrix, row, rowRange, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { logarithms } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { shuffle } from "../../numerics/random/shuffle.ts";
import { spans } from "../../numerics/spans.ts";

/** Variables whose inner products are taken in one matrix product, and then corrected for one another's changes. */
const BLOCK = 16;

/** Particles that stay in cache for a whole sweep. */
const GROUP = 128;

/**
 * One slice update of every coordinate, in a random order, under a normal of mean zero that is cut to the positive
 * orthant (Fraccaro, Paquet and Winther 2016, equation A.2). Its precision is the leading block of `precision`.
 */
export function sweepOrthant(particles: Matrix, precision: Matrix, rng: Random): void {
  const size = particles.columns;
  const order = shuffle(
    Int32Array.from({ length: size }, (_, index) => index),
    rng,
  );
  const couplings = zeros(BLOCK, size);
  for (const [top, bottom] of spans(particles.rows, GROUP)) {
    const group = rowRange(particles, top, bottom);
    const [pulls, scratch] = [zeros(group.rows, BLOCK), new Float64Array(group.rows * BLOCK)];
    for (const [start, end] of spans(size, BLOCK)) {
      const block = order.subarray(start, end);
      for (let k = 0; k < block.length; k++) couplings.values.set(row(precision, block[k]).subarray(0, size), k * size);
      productTransposed(group, couplings, pulls);
      const logHeights = scratch.subarray(0, group.rows * block.length);
      for (let at = 0; at < logHeights.length; at++) logHeights[at] = rng.uniform();
      updateBlock(group, block, couplings.values, pulls.values, logarithms(logHeights, logHeights), rng);
    }
  }
}

const earlier = new Float64Array(BLOCK);

/** `pulls` has each particle's products with the rows of `couplings`. Once used, an entry holds its variable's change. */
function updateBlock(
  { rows, columns, values }: Matrix,
  block: Int32Array,
  couplings: Float64Array,
  pulls: Float64Array,
  logHeights: Float64Array,
  rng: Random,
): void {
  for (let k = 0; k < block.length; k++) {
    const variance = 1 / couplings[k * columns + block[k]];
    for (let j = 0; j < k; j++) earlier[j] = couplings[k * columns + block[j]];
    for (let particle = 0, at = block[k]; particle < rows; particle++, at += columns) {
      const first = particle * BLOCK;
      let pull = pulls[first + k];
      for (let j = 0; j < k; j++) pull += earlier[j] * pulls[first + j];
      const offset = pull * variance;
      const mean = values[at] - offset;
      const reach = Math.sqrt(offset * offset - 2 * variance * logHeights[k * rows + particle]);
      const low = Math.max(mean - reach, 0);
      const next = low + (mean + reach - low) * rng.uniform();
      pulls[first + k] = next - values[at];
      values[at] = next;
    }
  }
}

import { type Matrix, zeros } from "../linear-algebra/matrix.ts";
import { apartFrom, copy, PANEL_WIDTH, readBlock, rowsWithin, SMALL_BLOCK, writeBlock } from "./blocks.ts";
import { CAPACITY, kernels } from "./load.ts";
import { requireLength, requireShape } from "./shapes.ts";

/** The largest term of an empty sum. It is finite so that subtracting it from -Infinity does not give NaN. */
const NO_TERM = -Number.MAX_VALUE;

/**
 * Terms exp(peak - r² / 2), one a row of `records`: the peak, the centre, and then the shape. A spherical shape is
 * -1 / (2 variance). Any other is the lower triangle, by rows, of the whitening matrix over √2.
 */
export interface GaussianTerms {
  readonly dimension: number;
  readonly spherical: boolean;
  readonly records: Matrix;
}

/** Terms with r = |x - centre| / deviation. */
export function sphericalTerms(peaks: Float64Array, centres: Matrix, deviation: number): GaussianTerms {
  const records = startRecords(peaks, centres, 1);
  const { columns, values } = records;
  const slope = -0.5 / deviation ** 2;
  for (let at = columns - 1; at < values.length; at += columns) values[at] = slope;
  return { dimension: centres.columns, spherical: true, records };
}

/** Terms with r = |whitening (x - centre)|, for one lower triangular matrix a term. */
export function ellipticalTerms(peaks: Float64Array, centres: Matrix, whitenings: readonly Matrix[]): GaussianTerms {
  const dimension = centres.columns;
  const records = startRecords(peaks, centres, (dimension * (dimension + 1)) / 2);
  for (let term = 0; term < records.rows; term++) {
    requireShape("a whitening matrix", whitenings[term], dimension, dimension);
    const { values } = whitenings[term];
    for (let i = 0, at = term * records.columns + 1 + dimension; i < dimension; i++) {
      for (let j = 0; j <= i; j++) records.values[at++] = Math.SQRT1_2 * values[i * dimension + j];
    }
  }
  return { dimension, spherical: false, records };
}

/**
 * The log of the sum of the terms at each point. It is finite however far the point lies, until r² itself overflows,
 * and does not depend on the batch that the point is in.
 */
export function logTermSums({ dimension, spherical, records }: GaussianTerms, batch: Matrix, out: Float64Array): void {
  requireShape("the points", batch, batch.rows, dimension);
  requireLength("the output", out, batch.rows);
  const points = apartFrom(out, batch);
  const { routines, left, right, result: sums, centre: largest } = kernels();
  const slabRows = Math.floor(CAPACITY / records.columns);
  const blockRows = rowsWithin(SMALL_BLOCK, dimension);
  for (let top = 0; top < points.rows; top += blockRows) {
    const count = Math.min(blockRows, points.rows - top);
    readBlock(points, top, 0, count, dimension, left);
    sums.fill(0, 0, count + PANEL_WIDTH);
    largest.fill(NO_TERM, 0, count + PANEL_WIDTH);
    for (let first = 0; first < records.rows; first += slabRows) {
      const terms = Math.min(slabRows, records.rows - first);
      if (top === 0 || terms < records.rows) readBlock(records, first, 0, terms, records.columns, right);
      routines.addMixtureSums(count, dimension, terms, spherical);
    }
    routines.takeLogarithms(count);
    for (let i = 0; i < count; i++) out[top + i] = sums[i] + (largest[i] === NO_TERM ? -Infinity : largest[i]);
  }
}

/** Each term over exp(logTotal), with a row for each point and a column for each term. */
export function termShares(
  { dimension, spherical, records }: GaussianTerms,
  points: Matrix,
  logTotals: Float64Array,
  out: Matrix = zeros(points.rows, records.rows),
): Matrix {
  requireShape("the points", points, points.rows, dimension);
  requireLength("the totals", logTotals, points.rows);
  requireShape("the output", out, points.rows, records.rows);
  const { routines, left, right, result, centre } = kernels();
  const slabRows = Math.min(SMALL_BLOCK, Math.floor(CAPACITY / records.columns));
  for (let first = 0; first < records.rows; first += slabRows) {
    const terms = Math.min(slabRows, records.rows - first);
    const blockRows = rowsWithin(SMALL_BLOCK, Math.max(dimension, terms));
    readBlock(records, first, 0, terms, records.columns, right);
    for (let top = 0; top < points.rows; top += blockRows) {
      const count = Math.min(blockRows, points.rows - top);
      readBlock(points, top, 0, count, dimension, left);
      copy(logTotals, top, centre, 0, count);
      routines.mixtureShares(count, dimension, terms, spherical);
      writeBlock(out, top, first, count, terms, result);
    }
  }
  return out;
}

function startRecords(peaks: Float64Array, centres: Matrix, shapeSize: number): Matrix {
  requireShape("the centres", centres, peaks.length);
  const dimension = centres.columns;
  const size = 1 + dimension + shapeSize;
  if (dimension < 1 || Math.max(size, dimension * PANEL_WIDTH) > CAPACITY) {
    throw new RangeError(`The kernels cannot hold a mixture in ${dimension} dimensions.`);
  }
  const records = zeros(peaks.length, size);
  const [from, to] = [centres.values, records.values];
  for (let term = 0; term < peaks.length; term++) {
    to[term * size] = peaks[term];
    for (let j = 0; j < dimension; j++) to[term * size + 1 + j] = from[term * dimension + j];
  }
  return records;
}

import { broadcast, gather, plusProduct } from "./pairs";
import { dotPanel, PANEL_WIDTH } from "./panel";
import { at, PANEL } from "./regions";

// The log of one Gaussian term at a panel of points. Records are laid out as in ../mixture-sums.ts.

const WHITENED = memory.data(8 * PANEL_WIDTH, 16);

/** Interleaves points in PANEL. A short panel repeats its last point. */
export function packPoints(points: usize, count: i32, dimension: i32): void {
  for (let lane = 0; lane < PANEL_WIDTH; lane += 2) {
    const first = at(points, min(lane, count - 1) * dimension);
    const second = at(points, min(lane + 1, count - 1) * dimension);
    for (let index = 0; index < dimension; index++) {
      v128.store(at(PANEL, index * PANEL_WIDTH + lane), gather(at(first, index), at(second, index)));
    }
  }
}

/** Stores a panel of terms in `out` for each record. */
export function storeTerms(records: usize, count: i32, dimension: i32, spherical: bool, out: usize): void {
  const size = recordSize(dimension, spherical);
  for (const end = at(out, count * PANEL_WIDTH); out < end; out = at(out, PANEL_WIDTH), records = at(records, size)) {
    if (spherical) inline.always(storeSphericalTerm(records, dimension, out));
    else storeEllipticalTerm(records, dimension, out);
  }
}

export function recordSize(dimension: i32, spherical: bool): i32 {
  return 1 + dimension + (spherical ? 1 : (dimension * (dimension + 1)) >> 1);
}

function storeSphericalTerm(record: usize, dimension: i32, out: usize): void {
  let centre = broadcast(at(record, 1));
  let sum0 = squaredGap(v128.load(PANEL, 0), centre);
  let sum1 = squaredGap(v128.load(PANEL, 16), centre);
  let sum2 = squaredGap(v128.load(PANEL, 32), centre);
  let sum3 = squaredGap(v128.load(PANEL, 48), centre);
  let sum4 = squaredGap(v128.load(PANEL, 64), centre);
  let sum5 = squaredGap(v128.load(PANEL, 80), centre);
  let sum6 = squaredGap(v128.load(PANEL, 96), centre);
  let sum7 = squaredGap(v128.load(PANEL, 112), centre);
  for (let index = 1; index < dimension; index++) {
    const panel = at(PANEL, index * PANEL_WIDTH);
    centre = broadcast(at(record, 1 + index));
    sum0 = f64x2.add(sum0, squaredGap(v128.load(panel, 0), centre));
    sum1 = f64x2.add(sum1, squaredGap(v128.load(panel, 16), centre));
    sum2 = f64x2.add(sum2, squaredGap(v128.load(panel, 32), centre));
    sum3 = f64x2.add(sum3, squaredGap(v128.load(panel, 48), centre));
    sum4 = f64x2.add(sum4, squaredGap(v128.load(panel, 64), centre));
    sum5 = f64x2.add(sum5, squaredGap(v128.load(panel, 80), centre));
    sum6 = f64x2.add(sum6, squaredGap(v128.load(panel, 96), centre));
    sum7 = f64x2.add(sum7, squaredGap(v128.load(panel, 112), centre));
  }
  const peak = broadcast(record);
  const slope = broadcast(at(record, 1 + dimension));
  v128.store(out, plusProduct(peak, slope, sum0), 0);
  v128.store(out, plusProduct(peak, slope, sum1), 16);
  v128.store(out, plusProduct(peak, slope, sum2), 32);
  v128.store(out, plusProduct(peak, slope, sum3), 48);
  v128.store(out, plusProduct(peak, slope, sum4), 64);
  v128.store(out, plusProduct(peak, slope, sum5), 80);
  v128.store(out, plusProduct(peak, slope, sum6), 96);
  v128.store(out, plusProduct(peak, slope, sum7), 112);
}

function squaredGap(point: v128, centre: v128): v128 {
  const gap = f64x2.sub(point, centre);
  return f64x2.mul(gap, gap);
}

/** The centred points go in PANEL after the points themselves. */
function storeEllipticalTerm(record: usize, dimension: i32, out: usize): void {
  const centred = at(PANEL, dimension * PANEL_WIDTH);
  for (let lane = 0; lane < PANEL_WIDTH; lane += 2) v128.store(at(out, lane), broadcast(record));
  for (let row = 0, weights = at(record, 1 + dimension); row < dimension; weights = at(weights, ++row)) {
    const centre = broadcast(at(record, 1 + row));
    for (let entry = row * PANEL_WIDTH; entry < (row + 1) * PANEL_WIDTH; entry += 2) {
      v128.store(at(centred, entry), f64x2.sub(v128.load(at(PANEL, entry)), centre));
    }
    dotPanel(centred, weights, row + 1, WHITENED);
    for (let lane = 0; lane < PANEL_WIDTH; lane += 2) {
      const whitened = v128.load(at(WHITENED, lane));
      v128.store(at(out, lane), f64x2.sub(v128.load(at(out, lane)), f64x2.mul(whitened, whitened)));
    }
  }
}

import { broadcast, plusProduct } from "./pairs";
import { PANEL_WIDTH } from "./panel";
import { at, CENTRE, LEFT, PANEL, RESULT, RIGHT } from "./regions";

/**
 * RESULT += |RIGHT (x - CENTRE)|² for each row x of LEFT. RIGHT holds the rows from `firstRow` up to `endRow` of a lower
 * triangular matrix. Up to a panel of RESULT past the last point is overwritten.
 */
export function addSquaredDistances(points: i32, dimension: i32, firstRow: i32, endRow: i32): void {
  for (let point = 0; point < points; point += PANEL_WIDTH) {
    packCentred(at(LEFT, point * dimension), min(PANEL_WIDTH, points - point), dimension);
    for (let row = firstRow; row < endRow; row += 2) {
      const weights = at(RIGHT, (row - firstRow) * dimension);
      const isPair = row + 1 < endRow;
      addRows(PANEL, weights, isPair ? at(weights, dimension) : 0, row + 1, at(RESULT, point));
      addRows(at(PANEL, 8), weights, isPair ? at(weights, dimension) : 0, row + 1, at(RESULT, point + 8));
    }
  }
}

/** Adds the squares from a row of `length` weights, and from the next one unless it is 0, for half a panel of points. */
function addRows(panel: usize, first: usize, next: usize, length: i32, totals: usize): void {
  let second = next ? next : first;
  let upper0 = f64x2.splat(0);
  let upper1 = f64x2.splat(0);
  let upper2 = f64x2.splat(0);
  let upper3 = f64x2.splat(0);
  let lower0 = f64x2.splat(0);
  let lower1 = f64x2.splat(0);
  let lower2 = f64x2.splat(0);
  let lower3 = f64x2.splat(0);
  for (const end = at(first, length); first < end; first += 8, second += 8, panel = at(panel, PANEL_WIDTH)) {
    const above = broadcast(first);
    const below = broadcast(second);
    let pair = v128.load(panel, 0);
    upper0 = plusProduct(upper0, above, pair);
    lower0 = plusProduct(lower0, below, pair);
    pair = v128.load(panel, 16);
    upper1 = plusProduct(upper1, above, pair);
    lower1 = plusProduct(lower1, below, pair);
    pair = v128.load(panel, 32);
    upper2 = plusProduct(upper2, above, pair);
    lower2 = plusProduct(lower2, below, pair);
    pair = v128.load(panel, 48);
    upper3 = plusProduct(upper3, above, pair);
    lower3 = plusProduct(lower3, below, pair);
  }
  addSquare(at(totals, 0), upper0);
  addSquare(at(totals, 2), upper1);
  addSquare(at(totals, 4), upper2);
  addSquare(at(totals, 6), upper3);
  if (!next) return;
  const last = broadcast(second);
  addSquare(at(totals, 0), plusProduct(lower0, last, v128.load(panel, 0)));
  addSquare(at(totals, 2), plusProduct(lower1, last, v128.load(panel, 16)));
  addSquare(at(totals, 4), plusProduct(lower2, last, v128.load(panel, 32)));
  addSquare(at(totals, 6), plusProduct(lower3, last, v128.load(panel, 48)));
}

function addSquare(total: usize, pair: v128): void {
  v128.store(total, plusProduct(v128.load(total), pair, pair));
}

/** A short panel repeats its last point. */
function packCentred(points: usize, count: i32, dimension: i32): void {
  for (let lane = 0; lane < PANEL_WIDTH; lane += 2) {
    const first = at(points, min(lane, count - 1) * dimension);
    const second = at(points, min(lane + 1, count - 1) * dimension);
    // Two coordinates at a time. With an odd dimension, the spare one lands beyond the panel.
    for (let index = 0, out = at(PANEL, lane); index < dimension; index += 2, out = at(out, 2 * PANEL_WIDTH)) {
      const centre = v128.load(at(CENTRE, index));
      const ofFirst = f64x2.sub(v128.load(at(first, index)), centre);
      const ofSecond = f64x2.sub(v128.load(at(second, index)), centre);
      v128.store(out, v128.shuffle<f64>(ofFirst, ofSecond, 0, 2));
      v128.store(out, v128.shuffle<f64>(ofFirst, ofSecond, 1, 3), 8 * PANEL_WIDTH);
    }
  }
}

import { gather, plusProduct, spread } from "./pairs";
import { at, CENTRE, LEFT, PANEL, RESULT, RIGHT } from "./regions";

// Both factors are packed four columns at a time, so a tile reads each in order. A short group repeats its last column,
// as in product.ts.

const TILE = memory.data(8 * 16, 16);

/** RESULT += the sum over the rows of LEFT - CENTRE. An odd width also overwrites the next entry. */
export function addColumnSums(rows: i32, columns: i32): void {
  for (let row = 0; row < rows; row++) {
    const entries = at(LEFT, row * columns);
    for (let column = 0; column < columns; column += 2) {
      const deviations = f64x2.sub(v128.load(at(entries, column)), v128.load(at(CENTRE, column)));
      v128.store(at(RESULT, column), f64x2.add(v128.load(at(RESULT, column)), deviations));
    }
  }
}

/**
 * RESULT += (LEFT - a)ᵀ × (RIGHT - b), where CENTRE holds a and b, and then a running sum of the rows of each factor. On
 * the diagonal LEFT stands for RIGHT too, and only the lower triangle is complete.
 */
export function addScatter(points: i32, rows: i32, columns: i32, onDiagonal: bool): void {
  const right = onDiagonal ? PANEL : at(PANEL, (rows + 4) * points);
  packCentred(LEFT, points, rows, CENTRE, at(CENTRE, rows + columns), PANEL);
  if (!onDiagonal) packCentred(RIGHT, points, columns, at(CENTRE, rows), at(CENTRE, 2 * rows + columns), right);
  for (let column = 0; column < columns; column += 4) {
    for (let row = onDiagonal ? column : 0; row < rows; row += 4) {
      for (let line = 0; line < 4; line++) {
        const entries = at(RESULT, min(row + line, rows - 1) * columns);
        v128.store(at(TILE, 4 * line), pairAt(entries, column, columns), 0);
        v128.store(at(TILE, 4 * line), pairAt(entries, column + 2, columns), 16);
      }
      addTile(at(PANEL, row * points), at(right, column * points), points);
      for (let line = 0; line < 4; line++) {
        const entries = at(RESULT, min(row + line, rows - 1) * columns);
        storePair(entries, column, columns, v128.load(at(TILE, 4 * line), 0));
        storePair(entries, column + 2, columns, v128.load(at(TILE, 4 * line), 16));
      }
    }
  }
}

function packCentred(matrix: usize, points: i32, columns: i32, centre: usize, sums: usize, out: usize): void {
  for (let column = 0; column < columns; column += 4) {
    const lowCentre = pairAt(centre, column, columns);
    const highCentre = pairAt(centre, column + 2, columns);
    let lowSum = pairAt(sums, column, columns);
    let highSum = pairAt(sums, column + 2, columns);
    const isWhole = column + 4 <= columns;
    for (let entries = matrix, end = at(out, 4 * points); out < end; out += 32, entries = at(entries, columns)) {
      const low = f64x2.sub(isWhole ? v128.load(at(entries, column), 0) : pairAt(entries, column, columns), lowCentre);
      const high = f64x2.sub(
        isWhole ? v128.load(at(entries, column), 16) : pairAt(entries, column + 2, columns),
        highCentre,
      );
      v128.store(out, low, 0);
      v128.store(out, high, 16);
      lowSum = f64x2.add(lowSum, low);
      highSum = f64x2.add(highSum, high);
    }
    storePair(sums, column, columns, lowSum);
    storePair(sums, column + 2, columns, highSum);
  }
}

function pairAt(array: usize, index: i32, length: i32): v128 {
  return gather(at(array, min(index, length - 1)), at(array, min(index + 1, length - 1)));
}

function storePair(array: usize, index: i32, length: i32, pair: v128): void {
  spread(at(array, min(index, length - 1)), at(array, min(index + 1, length - 1)), pair);
}

/** TILE += leftᵀ × right. Each entry adds its terms in order, as a plain loop does. */
function addTile(left: usize, right: usize, points: i32): void {
  let low0 = v128.load(TILE, 0);
  let high0 = v128.load(TILE, 16);
  let low1 = v128.load(TILE, 32);
  let high1 = v128.load(TILE, 48);
  let low2 = v128.load(TILE, 64);
  let high2 = v128.load(TILE, 80);
  let low3 = v128.load(TILE, 96);
  let high3 = v128.load(TILE, 112);
  for (const end = at(left, 4 * points); left < end; left += 32, right += 32) {
    const low = v128.load(right, 0);
    const high = v128.load(right, 16);
    let factor = v128.load64_splat(left, 0);
    low0 = plusProduct(low0, factor, low);
    high0 = plusProduct(high0, factor, high);
    factor = v128.load64_splat(left, 8);
    low1 = plusProduct(low1, factor, low);
    high1 = plusProduct(high1, factor, high);
    factor = v128.load64_splat(left, 16);
    low2 = plusProduct(low2, factor, low);
    high2 = plusProduct(high2, factor, high);
    factor = v128.load64_splat(left, 24);
    low3 = plusProduct(low3, factor, low);
    high3 = plusProduct(high3, factor, high);
  }
  v128.store(TILE, low0, 0);
  v128.store(TILE, high0, 16);
  v128.store(TILE, low1, 32);
  v128.store(TILE, high1, 48);
  v128.store(TILE, low2, 64);
  v128.store(TILE, high2, 80);
  v128.store(TILE, low3, 96);
  v128.store(TILE, high3, 112);
}

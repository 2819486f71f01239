import { broadcast, gather, plusProduct, spread } from "./pairs";
import { at, LEFT, PANEL, RESULT, RIGHT } from "./regions";

// Products are built from 4 × 4 tiles. A tile that overhangs the matrix repeats its last row or column, so there is no
// padding: the repeats compute the same number and store it in the same place.

/** RESULT += LEFT × RIGHT, or LEFT × RIGHTᵀ. */
export function addProduct(rows: i32, depth: i32, columns: i32, transposed: bool): void {
  for (let column = 0; column < columns; column += 4) {
    const width = min(4, columns - column);
    if (transposed) packColumns(at(RIGHT, column * depth), width, depth, depth, 1);
    else packColumns(at(RIGHT, column), width, 1, depth, columns);
    for (let row = 0; row < rows; row += 4) {
      const tile = at(RESULT, row * columns + column);
      addTile(tile, columns, min(4, rows - row), width, at(LEFT, row * depth), depth, depth);
    }
  }
}

/** Interleaves four columns in PANEL, so that tiles read them in order. */
function packColumns(source: usize, width: i32, columnStride: i32, depth: i32, depthStride: i32): void {
  const second = min(1, width - 1) * columnStride;
  const third = min(2, width - 1) * columnStride;
  const fourth = (width - 1) * columnStride;
  for (let panel = PANEL; panel < at(PANEL, 4 * depth); panel += 32, source = at(source, depthStride)) {
    v128.store(panel, gather(source, at(source, second)));
    v128.store(panel, gather(at(source, third), at(source, fourth)), 16);
  }
}

/** tile += four rows of `left` × PANEL. Each entry adds its terms in order, as a plain loop does. */
function addTile(tile: usize, tileStride: i32, height: i32, width: i32, left: usize, rowStride: i32, depth: i32): void {
  const row1 = min(1, height - 1);
  const row2 = min(2, height - 1);
  const row3 = height - 1;
  const tile1 = at(tile, row1 * tileStride);
  const tile2 = at(tile, row2 * tileStride);
  const tile3 = at(tile, row3 * tileStride);
  const column1 = min(1, width - 1);
  const column2 = min(2, width - 1);
  const column3 = width - 1;

  let low0 = gather(tile, at(tile, column1));
  let low1 = gather(tile1, at(tile1, column1));
  let low2 = gather(tile2, at(tile2, column1));
  let low3 = gather(tile3, at(tile3, column1));
  let high0 = gather(at(tile, column2), at(tile, column3));
  let high1 = gather(at(tile1, column2), at(tile1, column3));
  let high2 = gather(at(tile2, column2), at(tile2, column3));
  let high3 = gather(at(tile3, column2), at(tile3, column3));

  for (let panel = PANEL; panel < at(PANEL, 4 * depth); panel += 32, left += 8) {
    const low = v128.load(panel);
    const high = v128.load(panel, 16);
    let factor = broadcast(left);
    low0 = plusProduct(low0, factor, low);
    high0 = plusProduct(high0, factor, high);
    factor = broadcast(at(left, row1 * rowStride));
    low1 = plusProduct(low1, factor, low);
    high1 = plusProduct(high1, factor, high);
    factor = broadcast(at(left, row2 * rowStride));
    low2 = plusProduct(low2, factor, low);
    high2 = plusProduct(high2, factor, high);
    factor = broadcast(at(left, row3 * rowStride));
    low3 = plusProduct(low3, factor, low);
    high3 = plusProduct(high3, factor, high);
  }

  spread(tile, at(tile, column1), low0);
  spread(tile1, at(tile1, column1), low1);
  spread(tile2, at(tile2, column1), low2);
  spread(tile3, at(tile3, column1), low3);
  spread(at(tile, column2), at(tile, column3), high0);
  spread(at(tile1, column2), at(tile1, column3), high1);
  spread(at(tile2, column2), at(tile2, column3), high2);
  spread(at(tile3, column2), at(tile3, column3), high3);
}

// The input to a layer is a bias plus the rows of the weights that belong to the other layer's active units. The
// weights are in panels of 16 columns, each with the bias as its last row, so that one panel serves all chains from cache.

import { stateAt } from "./bits";
import { PANEL_WIDTH } from "./panel";
import { at, PANEL } from "./regions";

const ROW_BYTES = 8 * PANEL_WIDTH;
/** Before a chain's list of rows: whether it starts from the bias, the end of the rows to add, and of those to subtract. */
const HEADER: usize = 12;

/**
 * Sets each chain's `width` sums to those of its state. If `summed` is not 0 it holds the states whose sums are there
 * now, and a chain with fewer flipped units than active ones is only corrected for the flips.
 */
export function sumRows(
  panels: usize,
  units: i32,
  width: i32,
  states: usize,
  summed: usize,
  sums: usize,
  chains: i32,
): void {
  let end = PANEL;
  for (let chain = 0; chain < chains; chain++) {
    end = listRows(stateAt(states, chain, units), summed ? stateAt(summed, chain, units) : 0, units, end);
  }
  const usesMostRows = i32(end - PANEL) / 4 > 2 * units;
  for (let column = 0; column < width; column += PANEL_WIDTH) {
    const panel = at(panels, column * (units + 1));
    if (usesMostRows) fetch(panel, units * ROW_BYTES, end);
    for (let chain = 0, list = PANEL; chain < chains; chain++, list = load<usize>(list, 8)) {
      const out = at(sums, chain * width + column);
      sumPanel(panel, list, load<i32>(list) ? panel + usize(units * ROW_BYTES) : out, out);
    }
  }
}

/** Reads a panel in order, which brings it into cache faster than scattered reads do. The store keeps the loop alive. */
function fetch(panel: usize, bytes: i32, spare: usize): void {
  let seen = 0;
  for (const end = panel + usize(bytes); panel < end; panel += ROW_BYTES)
    seen |= load<i32>(panel) | load<i32>(panel, 64);
  store<i32>(spare, seen);
}

/** Returns the end of the list. */
function listRows(state: usize, summed: usize, units: i32, list: usize): usize {
  const words = (units + 63) >> 6;
  let saving: i64 = 0;
  for (let word = 0; summed && word < words; word++) {
    const active = load<i64>(at(state, word));
    saving += popcnt(active) - popcnt(active ^ load<i64>(at(summed, word)));
  }
  const afresh = saving <= 0;
  store<i32>(list, i32(afresh));
  let end = list + HEADER;
  for (let word = 0; word < words; word++) {
    end = listWord(load<u64>(at(state, word)) & ~(afresh ? 0 : load<u64>(at(summed, word))), word, end);
  }
  store<usize>(list, end, 4);
  for (let word = 0; !afresh && word < words; word++) {
    end = listWord(load<u64>(at(summed, word)) & ~load<u64>(at(state, word)), word, end);
  }
  store<usize>(list, end, 8);
  return end;
}

function listWord(bits: u64, word: i32, end: usize): usize {
  for (; bits; bits &= bits - 1, end += 4) store<i32>(end, (64 * word + i32(ctz(bits))) * ROW_BYTES);
  return end;
}

function sumPanel(panel: usize, list: usize, start: usize, out: usize): void {
  let sum0 = v128.load(start, 0);
  let sum1 = v128.load(start, 16);
  let sum2 = v128.load(start, 32);
  let sum3 = v128.load(start, 48);
  let sum4 = v128.load(start, 64);
  let sum5 = v128.load(start, 80);
  let sum6 = v128.load(start, 96);
  let sum7 = v128.load(start, 112);
  let entry = list + HEADER;
  for (const end = load<usize>(list, 4); entry < end; entry += 4) {
    const row = panel + load<usize>(entry);
    sum0 = f64x2.add(sum0, v128.load(row, 0));
    sum1 = f64x2.add(sum1, v128.load(row, 16));
    sum2 = f64x2.add(sum2, v128.load(row, 32));
    sum3 = f64x2.add(sum3, v128.load(row, 48));
    sum4 = f64x2.add(sum4, v128.load(row, 64));
    sum5 = f64x2.add(sum5, v128.load(row, 80));
    sum6 = f64x2.add(sum6, v128.load(row, 96));
    sum7 = f64x2.add(sum7, v128.load(row, 112));
  }
  for (const end = load<usize>(list, 8); entry < end; entry += 4) {
    const row = panel + load<usize>(entry);
    sum0 = f64x2.sub(sum0, v128.load(row, 0));
    sum1 = f64x2.sub(sum1, v128.load(row, 16));
    sum2 = f64x2.sub(sum2, v128.load(row, 32));
    sum3 = f64x2.sub(sum3, v128.load(row, 48));
    sum4 = f64x2.sub(sum4, v128.load(row, 64));
    sum5 = f64x2.sub(sum5, v128.load(row, 80));
    sum6 = f64x2.sub(sum6, v128.load(row, 96));
    sum7 = f64x2.sub(sum7, v128.load(row, 112));
  }
  v128.store(out, sum0, 0);
  v128.store(out, sum1, 16);
  v128.store(out, sum2, 32);
  v128.store(out, sum3, 48);
  v128.store(out, sum4, 64);
  v128.store(out, sum5, 80);
  v128.store(out, sum6, 96);
  v128.store(out, sum7, 112);
}

// A unit with log odds x is on if x exceeds the logit of a uniform. The uniform's leading bits choose a bin whose ends
// are tabulated, and its other bits are drawn only if x lies in that bin. So the draw is exact, and seldom needs a log.

import { stateAt } from "./bits";
import { fillRandom, uniform } from "./generator";
import { plusProduct } from "./pairs";
import { at, PANEL } from "./regions";

const BINS = 1024;
const EDGES = memory.data(8 * (BINS + 2), 16);
for (let edge = 0; edge <= BINS; edge++) store<f64>(at(EDGES, edge), Math.log(f64(edge) / f64(BINS - edge)));

/** Draws each unit with log odds scale × input. The inputs of successive chains are `stride` apart. */
export function drawStates(inputs: usize, stride: i32, scale: f64, states: usize, chains: i32, units: i32): void {
  const scales = f64x2.splat(scale);
  for (let chain = 0; chain < chains; chain++) {
    fillRandom(PANEL, 2 * units);
    for (let first = 0; first < units; first += 64) {
      const bins = PANEL + usize(2 * first);
      const word = drawWord(at(inputs, chain * stride + first), scales, bins, min(64, units - first));
      store<u64>(at(stateAt(states, chain, units), first >> 6), word);
    }
  }
}

/** The same with log odds (1 - share) × first + share × second. */
export function drawBlendedStates(
  first: usize,
  firstStride: i32,
  second: usize,
  secondStride: i32,
  share: f64,
  states: usize,
  chains: i32,
  units: i32,
): void {
  const firstShare = f64x2.splat(1 - share);
  const secondShare = f64x2.splat(share);
  // Beyond the random bits, which take two bytes a unit.
  const blend = at(PANEL, (units + 7) & ~7);
  for (let chain = 0; chain < chains; chain++) {
    const firstRow = at(first, chain * firstStride);
    const secondRow = at(second, chain * secondStride);
    for (let unit = 0; unit < units; unit += 2) {
      const part = f64x2.mul(firstShare, v128.load(at(firstRow, unit)));
      v128.store(at(blend, unit), plusProduct(part, secondShare, v128.load(at(secondRow, unit))));
    }
    drawStates(blend, 0, 1, stateAt(states, chain, units), 1, units);
  }
}

/** `bins` holds 16 random bits a unit. What lies beyond `count` is read, but has no effect. */
function drawWord(inputs: usize, scales: v128, bins: usize, count: i32): u64 {
  let overLow: u64 = 0;
  let overHigh: u64 = 0;
  for (let bit = (count - 1) & ~3; bit >= 0; bit -= 4) {
    const fourBins = bins + usize(2 * bit);
    const left = f64x2.mul(v128.load(at(inputs, bit), 0), scales);
    const right = f64x2.mul(v128.load(at(inputs, bit), 16), scales);
    const ends0 = v128.load(at(EDGES, binAt(fourBins, 0)));
    const ends1 = v128.load(at(EDGES, binAt(fourBins, 1)));
    const ends2 = v128.load(at(EDGES, binAt(fourBins, 2)));
    const ends3 = v128.load(at(EDGES, binAt(fourBins, 3)));
    overLow = (overLow << 4) | exceed(left, lows(ends0, ends1), right, lows(ends2, ends3));
    overHigh = (overHigh << 4) | exceed(left, highs(ends0, ends1), right, highs(ends2, ends3));
  }
  const used = u64.MAX_VALUE >> u64(64 - count);
  let word = overHigh & used;
  for (let undecided = overLow & ~overHigh & used; undecided; undecided &= undecided - 1) {
    const bit = i32(ctz(undecided));
    const bin = binAt(bins, bit);
    const within = uniform();
    const threshold = Math.log((f64(bin) + within) / (f64(BINS - bin) - within));
    word |= u64(load<f64>(at(inputs, bit)) * f64x2.extract_lane(scales, 0) > threshold) << u64(bit);
  }
  return word;
}

function binAt(bins: usize, index: i32): i32 {
  return i32(load<u16>(bins + usize(2 * index))) & (BINS - 1);
}

function lows(first: v128, second: v128): v128 {
  return v128.shuffle<f64>(first, second, 0, 2);
}

function highs(first: v128, second: v128): v128 {
  return v128.shuffle<f64>(first, second, 1, 3);
}

/** Four comparisons, as four bits. */
function exceed(left: v128, leftBounds: v128, right: v128, rightBounds: v128): u64 {
  return u64(i64x2.bitmask(f64x2.gt(left, leftBounds)) | (i64x2.bitmask(f64x2.gt(right, rightBounds)) << 2));
}

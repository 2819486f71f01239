import { decay, storeSteps } from "./decay";
import { exponential } from "./exponential";
import { packPoints, recordSize, storeTerms } from "./mixture-terms";
import { spread } from "./pairs";
import { PANEL_WIDTH } from "./panel";
import { at, CENTRE, LEFT, RESULT, RIGHT } from "./regions";

/** Few enough components for their terms to stay in the first-level cache. */
const CHUNK = 64;
const TERMS = memory.data(8 * PANEL_WIDTH * CHUNK, 16);
/** The terms of eight points, ready for `decay`. */
const STEPS = memory.data(8 * 16 * CHUNK, 16);

/**
 * Adds the components in RIGHT to the sum at each row of LEFT. A sum is RESULT × exp CENTRE, where CENTRE is the largest
 * log term so far and must start finite. Up to a panel of both past the last point is overwritten.
 */
export function addMixtureSums(points: i32, dimension: i32, components: i32, spherical: bool): void {
  for (let point = 0; point < points; point += PANEL_WIDTH) {
    packPoints(at(LEFT, point * dimension), min(PANEL_WIDTH, points - point), dimension);
    for (let first = 0; first < components; first += CHUNK) {
      const count = min(CHUNK, components - first);
      storeTerms(at(RIGHT, first * recordSize(dimension, spherical)), count, dimension, spherical, TERMS);
      for (let lane = 0; lane < min(PANEL_WIDTH, points - point); lane += 8) {
        addTerms(at(TERMS, lane), count, at(CENTRE, point + lane), at(RESULT, point + lane));
      }
    }
  }
}

/** RESULT = exp(log term - CENTRE), with a row for each row of LEFT and a column for each component in RIGHT. */
export function mixtureShares(points: i32, dimension: i32, components: i32, spherical: bool): void {
  for (let point = 0; point < points; point += PANEL_WIDTH) {
    const lanes = min(PANEL_WIDTH, points - point);
    packPoints(at(LEFT, point * dimension), lanes, dimension);
    for (let component = 0; component < components; component++) {
      storeTerms(at(RIGHT, component * recordSize(dimension, spherical)), 1, dimension, spherical, TERMS);
      for (let lane = 0; lane < lanes; lane += 2) {
        const shares = exponential(f64x2.sub(v128.load(at(TERMS, lane)), v128.load(at(CENTRE, point + lane))));
        const entry = at(RESULT, (point + lane) * components + component);
        spread(entry, at(entry, components), shares);
      }
    }
  }
}

/** Eight points at a time, so that the processor overlaps their work. A NaN term skips the maximum and spoils the sum. */
function addTerms(terms: usize, count: i32, largest: usize, sums: usize): void {
  const end = at(terms, count * PANEL_WIDTH);
  let top0 = v128.load(largest, 0);
  let top1 = v128.load(largest, 16);
  let top2 = v128.load(largest, 32);
  let top3 = v128.load(largest, 48);
  for (let term = terms; term < end; term = at(term, PANEL_WIDTH)) {
    top0 = f64x2.pmax(top0, v128.load(term, 0));
    top1 = f64x2.pmax(top1, v128.load(term, 16));
    top2 = f64x2.pmax(top2, v128.load(term, 32));
    top3 = f64x2.pmax(top3, v128.load(term, 48));
  }
  let sum0 = inline.always(rebase(at(largest, 0), at(sums, 0), top0));
  let sum1 = inline.always(rebase(at(largest, 2), at(sums, 2), top1));
  let sum2 = inline.always(rebase(at(largest, 4), at(sums, 4), top2));
  let sum3 = inline.always(rebase(at(largest, 6), at(sums, 6), top3));
  // Two short chains of work a term overlap better than one long one.
  for (let term = terms, steps = STEPS; term < end; term = at(term, PANEL_WIDTH), steps = at(steps, 16)) {
    inline.always(storeSteps(at(steps, 0), f64x2.sub(v128.load(term, 0), top0)));
    inline.always(storeSteps(at(steps, 4), f64x2.sub(v128.load(term, 16), top1)));
    inline.always(storeSteps(at(steps, 8), f64x2.sub(v128.load(term, 32), top2)));
    inline.always(storeSteps(at(steps, 12), f64x2.sub(v128.load(term, 48), top3)));
  }
  for (let steps = STEPS; steps < at(STEPS, 16 * count); steps = at(steps, 16)) {
    sum0 = f64x2.add(sum0, inline.always(decay(at(steps, 0))));
    sum1 = f64x2.add(sum1, inline.always(decay(at(steps, 4))));
    sum2 = f64x2.add(sum2, inline.always(decay(at(steps, 8))));
    sum3 = f64x2.add(sum3, inline.always(decay(at(steps, 12))));
  }
  v128.store(sums, sum0, 0);
  v128.store(sums, sum1, 16);
  v128.store(sums, sum2, 32);
  v128.store(sums, sum3, 48);
}

/** Records a new largest term, and returns the sum so far relative to it. */
function rebase(largest: usize, sum: usize, top: v128): v128 {
  storeSteps(STEPS, f64x2.sub(v128.load(largest), top));
  v128.store(largest, top);
  return f64x2.mul(v128.load(sum), decay(STEPS));
}

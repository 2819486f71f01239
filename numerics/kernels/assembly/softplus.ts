import { ONE } from "./constants";
import { decay, storeExactSteps } from "./decay";
import { exponential } from "./exponential";
import { broadcast, plusProduct } from "./pairs";
import { dotPanel, PANEL_WIDTH } from "./panel";
import { at, DESIGN, LEFT, PANEL, RESULT } from "./regions";

/** Whole panels, and few enough that a product of this many factors of at most 2 cannot overflow. */
const ROWS_A_LOGARITHM = 63 * PANEL_WIDTH;

/** In PANEL, beyond the values and their padding. */
const STEPS = at(PANEL, ROWS_A_LOGARITHM + PANEL_WIDTH);

/** Above this, the floor of `decay` under every term is lost in the rounding of a sum. */
const NEAR_FLOOR: f64 = 1e-270;

/** RESULT += Σ log(1 + exp(row · x)) for each row x of LEFT, over the rows of DESIGN, which is packed in panels. */
export function addSoftplusSums(points: i32, dimension: i32, rows: i32): void {
  for (let first = 0; first < rows; first += ROWS_A_LOGARITHM) {
    const count = min(ROWS_A_LOGARITHM, rows - first);
    for (let point = 0; point < points; point++) {
      for (let row = 0; row < count; row += PANEL_WIDTH) {
        dotPanel(at(DESIGN, (first + row) * dimension), at(LEFT, point * dimension), dimension, at(PANEL, row));
      }
      const total = at(RESULT, point);
      store<f64>(total, load<f64>(total) + softplusSum(PANEL, count));
    }
  }
}

/** totals += factor × Σ log(1 + exp(scale × input)) for each row of inputs. Rows are `stride` apart. */
export function addSoftplusTotals(
  inputs: usize,
  stride: i32,
  scale: f64,
  factor: f64,
  totals: usize,
  rows: i32,
  length: i32,
): void {
  const scales = f64x2.splat(scale);
  for (let row = 0; row < rows; row++) {
    for (let first = 0; first < length; first += ROWS_A_LOGARITHM) {
      const count = min(ROWS_A_LOGARITHM, length - first);
      const source = at(inputs, row * stride + first);
      for (let index = 0; index < count; index += 2) {
        v128.store(at(PANEL, index), f64x2.mul(v128.load(at(source, index)), scales));
      }
      store<f64>(at(totals, row), load<f64>(at(totals, row)) + factor * softplusSum(PANEL, count));
    }
  }
}

/**
 * Σ max(z, 0) + log Π (1 + exp -|z|). The product is kept less one, so that a small sum keeps its digits. Two short
 * loops, each with two pairs in flight, overlap better than one long one.
 */
function softplusSum(values: usize, count: i32): f64 {
  const end = at(values, count);
  const zero = f64x2.splat(0);
  v128.store(end, f64x2.splat(-Infinity), 0);
  v128.store(end, f64x2.splat(-Infinity), 16);
  let positive = zero;
  let lastSteps = STEPS;
  for (let four = values; four < end; four += 32, lastSteps += 64) {
    const first = v128.load(four, 0);
    const second = v128.load(four, 16);
    positive = f64x2.add(positive, f64x2.add(f64x2.pmax(first, zero), f64x2.pmax(second, zero)));
    inline.always(storeExactSteps(lastSteps, f64x2.pmin(first, f64x2.sub(zero, first))));
    inline.always(storeExactSteps(lastSteps + 32, f64x2.pmin(second, f64x2.sub(zero, second))));
  }
  let firstExcess = zero;
  let secondExcess = zero;
  for (let steps = STEPS; steps < lastSteps; steps += 64) {
    firstExcess = joined(firstExcess, inline.always(decay(steps)));
    secondExcess = joined(secondExcess, inline.always(decay(steps + 32)));
  }
  const excess = joined(firstExcess, secondExcess);
  const even = f64x2.extract_lane(excess, 0);
  const odd = f64x2.extract_lane(excess, 1);
  const sum = f64x2.extract_lane(positive, 0) + f64x2.extract_lane(positive, 1) + Math.log1p(even + odd + even * odd);
  return sum < NEAR_FLOOR ? vanishingSum(values, end) : sum;
}

/** (1 + excess)(1 + small) - 1. */
function joined(excess: v128, small: v128): v128 {
  return plusProduct(small, excess, f64x2.add(small, broadcast(ONE)));
}

/** Every z is far below zero, where its softplus is its exponential. */
function vanishingSum(values: usize, end: usize): f64 {
  let sums = f64x2.splat(0);
  for (let pair = values; pair < end; pair += 16) sums = f64x2.add(sums, exponential(v128.load(pair)));
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

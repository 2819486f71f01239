import { ONE } from "./constants";
import { exponential } from "./exponential";
import { broadcast, plusProduct } from "./pairs";
import { dotPanel, PANEL_WIDTH } from "./panel";
import { at, DESIGN, LEFT, PANEL, RESULT } from "./regions";

/** Whole panels, and few enough that a product of this many factors of at most 2 cannot overflow. */
const ROWS_A_LOGARITHM = 63 * PANEL_WIDTH;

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

/** Σ max(z, 0) + log Π (1 + exp -|z|). The product is kept less one, so that a tiny sum keeps its digits. */
function softplusSum(values: usize, count: i32): f64 {
  // The spare lane of an odd count then adds exactly nothing.
  store<f64>(at(values, count), -Infinity);
  const zero = f64x2.splat(0);
  let positive = zero;
  let excess = zero;
  for (let pair = values; pair < at(values, count); pair += 16) {
    const z = v128.load(pair);
    const small = exponential(f64x2.pmin(z, f64x2.sub(zero, z)));
    positive = f64x2.add(positive, f64x2.pmax(z, zero));
    excess = plusProduct(small, excess, f64x2.add(small, broadcast(ONE)));
  }
  const even = f64x2.extract_lane(excess, 0);
  const odd = f64x2.extract_lane(excess, 1);
  return f64x2.extract_lane(positive, 0) + f64x2.extract_lane(positive, 1) + Math.log1p(even + odd + even * odd);
}

import { LOG_TWO_HIGH, LOG_TWO_LOW, ONE } from "./constants";
import { broadcast, gather, plusProduct } from "./pairs";
import { at } from "./regions";

const STEP_BITS = 11;
const STEPS = 1 << STEP_BITS;
const STEP: f64 = Math.LN2 / STEPS;
/** Moves a count of steps so that its whole octaves land in the exponent of a double. */
const TO_EXPONENT = 52 - STEP_BITS;

/** The bits of 2^(j / STEPS), less what the move leaves in the mantissa. */
const POWERS = memory.data(8 * STEPS, 16);
for (let step = 0; step < STEPS; step++) {
  store<i64>(at(POWERS, step), reinterpret<i64>(2 ** (f64(step) / STEPS)) - (i64(step) << TO_EXPONENT));
}

const STEPS_A_UNIT = memory.data<f64>([Math.LOG2E * STEPS]);
const FEWEST_STEPS = memory.data<f64>([-1000 * STEPS]);
const LEAST = memory.data<f64>([-1000 * Math.LN2]);
const MINUS_STEP_HIGH = memory.data<f64>([-LOG_TWO_HIGH / STEPS]);
const MINUS_STEP_LOW = memory.data<f64>([-LOG_TWO_LOW / STEPS]);
const ROUNDER = memory.data<f64>([6755399441055744]);
const LINEAR = memory.data<f64>([STEP]);
const QUADRATIC = memory.data<f64>([(STEP * STEP) / 2]);
const CUBIC = memory.data<f64>([(STEP * STEP * STEP) / 6]);

/** Stores x ≤ 0 for `decay`, in four doubles: as a whole number of steps, in the low bits, and the rest of a step. */
export function storeSteps(address: usize, x: v128): void {
  const steps = f64x2.pmax(f64x2.mul(x, broadcast(STEPS_A_UNIT)), broadcast(FEWEST_STEPS));
  const rounded = f64x2.add(steps, broadcast(ROUNDER));
  v128.store(address, rounded, 0);
  v128.store(address, f64x2.sub(steps, f64x2.sub(rounded, broadcast(ROUNDER))), 16);
}

/** The same with the rest taken from x itself, so that the error of `decay` is small relative to its own result. */
export function storeExactSteps(address: usize, unbounded: v128): void {
  const x = f64x2.pmax(unbounded, broadcast(LEAST));
  const rounded = plusProduct(broadcast(ROUNDER), x, broadcast(STEPS_A_UNIT));
  const steps = f64x2.sub(rounded, broadcast(ROUNDER));
  const rest = plusProduct(plusProduct(x, steps, broadcast(MINUS_STEP_HIGH)), steps, broadcast(MINUS_STEP_LOW));
  v128.store(address, rounded, 0);
  v128.store(address, f64x2.mul(rest, broadcast(STEPS_A_UNIT)), 16);
}

/**
 * exp x, with an absolute error of about one unit in the last place of 1: full precision for the terms of a sum whose
 * largest is 1. It is never below 2⁻¹⁰⁰⁰, and NaN stays NaN.
 */
export function decay(address: usize): v128 {
  const entry = gather(
    at(POWERS, load<i32>(address, 0) & (STEPS - 1)),
    at(POWERS, load<i32>(address, 8) & (STEPS - 1)),
  );
  const power = i64x2.add(entry, i64x2.shl(v128.load(address, 0), TO_EXPONENT));
  const r = v128.load(address, 16);
  const series = plusProduct(broadcast(LINEAR), r, plusProduct(broadcast(QUADRATIC), r, broadcast(CUBIC)));
  return f64x2.mul(power, plusProduct(broadcast(ONE), r, series));
}

import { evaluateAt, type Gradient, gradientAt, type LogDensity } from "../density.ts";
import { asRow, diagonal, diagonalOf, type Matrix } from "../linear-algebra/matrix.ts";
import { add, apply, dot, subtract } from "../linear-algebra/vector.ts";
import { differenceGradient, naturalSteps } from "./differences.ts";

export interface Objective {
  readonly logDensity: LogDensity;
  /** Without it, differences of the density stand in. */
  readonly gradient?: Gradient;
}

interface Maximum {
  readonly point: Float64Array;
  readonly value: number;
  readonly converged: boolean;
}

const RESTARTS = 20;

/**
 * A local maximum by BFGS (Nocedal and Wright 2006, algorithm 6.1). The curvature learnt far from the mode can be
 * useless near it, so the search starts afresh until a whole pass gains nothing.
 */
export function maximise(objective: Objective, start: Float64Array): Maximum {
  let best = climb(objective, start);
  for (let restart = 0; restart < RESTARTS; restart++) {
    const next = climb(objective, best.point);
    if (!(next.value - best.value > 1e-6)) return { ...best, converged: best.converged || next.converged };
    best = next;
  }
  return { ...best, converged: false };
}

function climb({ logDensity, gradient }: Objective, start: Float64Array): Maximum {
  const natural = naturalSteps(logDensity, start);
  const covariance = diagonal(natural.map((step) => step * step));
  const slopeAt = (at: Float64Array): Float64Array => {
    if (gradient) return gradientAt(gradient, asRow(at)).values;
    const deviations = diagonalOf(covariance).map((variance, j) => Math.min(Math.sqrt(variance), natural[j]));
    return differenceGradient(logDensity, at, deviations);
  };
  let point = start;
  let value = evaluateAt(logDensity, start);
  let slope = slopeAt(start);
  let expectedGain = Infinity;
  for (let iteration = 0; iteration < 100 + 10 * start.length; iteration++) {
    const direction = apply(covariance, slope);
    expectedGain = dot(direction, slope);
    const next = expectedGain > 1e-14 && searchLine(logDensity, point, value, direction, expectedGain);
    if (!next) break;
    const nextSlope = slopeAt(next.point);
    updateCovariance(covariance, subtract(next.point, point), subtract(slope, nextSlope));
    ({ point, value } = next);
    slope = nextSlope;
  }
  return { point, value, converged: Math.abs(expectedGain) < 1e-6 };
}

/** Halves the step until Armijo's condition holds, or doubles it while the density rises almost linearly. */
function searchLine(
  logDensity: LogDensity,
  point: Float64Array,
  value: number,
  direction: Float64Array,
  expectedGain: number,
): { point: Float64Array; value: number } | undefined {
  const gainAt = (length: number): number => evaluateAt(logDensity, add(point, direction, length)) - value;
  let length = 1;
  let gain = gainAt(length);
  while (!(gain > 1e-4 * length * expectedGain && gain < Infinity)) {
    length /= 2;
    if (length < 1e-18) return undefined;
    gain = gainAt(length);
  }
  while (length >= 1 && length < 1e9 && gain > 0.9 * length * expectedGain) {
    const further = gainAt(2 * length);
    if (!(further > gain && further < Infinity)) break;
    length *= 2;
    gain = further;
  }
  const reached = add(point, direction, length);
  return { point: reached, value: evaluateAt(logDensity, reached) };
}

/** Equation 6.17, skipped where the density is not concave along the step. */
function updateCovariance(covariance: Matrix, step: Float64Array, slopeFall: Float64Array): void {
  const curvature = dot(step, slopeFall);
  if (!(curvature > 0 && curvature < Infinity)) return;
  const predicted = apply(covariance, slopeFall);
  const weight = 1 + dot(slopeFall, predicted) / curvature;
  for (let i = 0, at = 0; i < step.length; i++) {
    for (let j = 0; j < step.length; j++) {
      covariance.values[at++] +=
        (weight * step[i] * step[j] - predicted[i] * step[j] - step[i] * predicted[j]) / curvature;
    }
  }
}

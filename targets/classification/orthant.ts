import { normalAbove } from "../../numerics/distributions/interval-normal.ts";
import { cholesky, invertLower } from "../../numerics/linear-algebra/cholesky.ts";
import { gatherColumns, gatherRows, type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { apply, dot, times } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { logNormalCdf } from "../../numerics/special-functions.ts";
import type { Meter } from "../contract.ts";
import type { SequenceStep, VariableSequence } from "../variable-sequence.ts";
import { sweepOrthant } from "./orthant-sweep.ts";

// The probability that a normal vector of mean zero is positive in every coordinate.

/** Its log, by the arcsine formulas. There is none beyond three dimensions. */
export function exactLogOrthant({ rows: size, values }: Matrix): number | undefined {
  if (size > 3) return undefined;
  let angles = 0;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      angles += Math.asin(values[i * size + j] / Math.sqrt(values[i * size + i] * values[j * size + j]));
    }
  }
  return Math.log1p((2 * angles) / Math.PI) - size * Math.LN2;
}

/**
 * The same for ever more coordinates (Fraccaro, Paquet and Winther 2016, appendix A). Row n of the inverse Cholesky
 * factor gives both coordinate n's conditional and the change in the precision, so no inverse is ever subtracted from.
 */
export function orthantSequence(dimension: number, covariance: () => Matrix, meter: Meter): VariableSequence {
  const costs: VariableSequence["costs"] = (size) => ({
    sweep: (size / dimension) ** 2,
    weighing: size / dimension ** 2,
  });

  function stepAt(whitening: Matrix, precision: Matrix, size: number): SequenceStep {
    /** A margin is the conditional mean over the conditional deviation. */
    const drawAt = (index: number, margin: number, rng: Random): number =>
      (margin + normalAbove(-margin, rng)) / row(whitening, index)[index];
    return {
      size,
      move(particles, sweeps, rng) {
        meter.densities += particles.rows * sweeps * costs(size).sweep;
        for (let done = 0; done < sweeps; done++) sweepOrthant(particles, precision, rng);
      },
      weigh(particles) {
        meter.densities += particles.rows * costs(size).weighing;
        const margins = apply(particles, times(row(whitening, size), -1));
        return { logIncrements: margins.map(logNormalCdf), conditions: margins };
      },
      draw: (margin, rng) => drawAt(size, margin, rng),
      seeds(count, rng) {
        const seeds = zeros(count, size);
        for (let seed = 0; seed < count; seed++) {
          const point = row(seeds, seed);
          for (let i = 0; i < size; i++) point[i] = drawAt(i, -dot(point, row(whitening, i)), rng);
        }
        return seeds;
      },
    };
  }

  return {
    logFirstZ: () => 0,
    suggestedOrder: () => undefined,
    costs,
    *steps(order) {
      const whitening = invertLower(cholesky(gatherColumns(gatherRows(covariance(), order), order)));
      const precision = zeros(dimension, dimension);
      for (let size = 0; size < dimension; size++) {
        yield stepAt(whitening, precision, size);
        addSquare(precision, row(whitening, size).subarray(0, size + 1));
      }
    },
  };
}

/** Adds vector × vectorᵀ to the leading block. */
function addSquare({ columns, values }: Matrix, vector: Float64Array): void {
  for (let i = 0; i < vector.length; i++) {
    for (let j = 0; j < vector.length; j++) values[i * columns + j] += vector[i] * vector[j];
  }
}

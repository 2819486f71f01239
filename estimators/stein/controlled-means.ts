import { Failure } from "../../errors/failure.ts";
import { column, plus, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { spacedIndices } from "../../numerics/spans.ts";
import type { Dependence } from "../../numerics/statistics/autocorrelation.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import type { ControlMethod, ControlOptions } from "./methods.ts";
import { type Fit, type Sample, scored, subsample } from "./samples.ts";
import { standardised } from "./standardise.ts";
import { requireSteinIdentity } from "./stein-identity.ts";
import { startingLengths } from "./tuning.ts";

/** One task's estimate. */
export interface ControlledMean extends Dependence {
  readonly value: number;
  /** With a split, f - g at each draw. Without one, no residual says how far off the estimate is. */
  readonly terms?: Float64Array;
}

export function checkControl({ kernel, tuning = false }: ControlOptions, dimension: number): void {
  if (kernel) startingLengths({ kernel, tuning }, dimension);
}

/** The mean of every column of every sample, in order. */
export function controlledMeans(
  samples: readonly Sample[],
  method: ControlMethod,
  options: ControlOptions,
  rng: Random,
): ControlledMean[] {
  for (const sample of samples) {
    if (!sample.values.values.every(Number.isFinite)) throw new Failure("not-finite", "An integrand is not finite.");
    requireSteinIdentity(sample);
  }
  const plain = method.fit(options, rng);
  const fit = options.standardise ? standardised(plain) : plain;
  if (options.split) return crossFitted(samples, fit, options.centres);
  return fit(samples).flatMap(({ intercepts }) => Array.from(intercepts, (value) => ({ value })));
}

/** The held-out estimator of Sun et al. (2023, section 2), with each half held out in turn. */
function crossFitted(samples: readonly Sample[], fit: Fit, centres = Infinity): ControlledMean[] {
  const halves = samples.map(halfRows);
  const residuals = samples.map(({ values }) => zeros(values.rows, values.columns));
  for (const side of [0, 1]) {
    const controls = fit(samples.map((sample, index) => subsample(sample, spacedAmong(halves[index][side], centres))));
    for (const [index, control] of controls.entries()) {
      const rows = halves[index][1 - side];
      const heldOut = subsample(samples[index], rows);
      const corrected = plus(heldOut.values, control.at(scored(heldOut)), -1);
      for (const [from, to] of rows.entries()) row(residuals[index], to).set(row(corrected, from));
    }
  }
  return residuals.flatMap((matrix, index) =>
    Array.from({ length: matrix.columns }, (_, j) => {
      const terms = column(matrix, j);
      return { value: mean(terms), terms, chains: samples[index].chains };
    }),
  );
}

/** The rows in the first half of each chain, and those in the second. */
function halfRows({ points, chains = [points.rows] }: Sample): number[][] {
  const halves: number[][] = [[], []];
  let next = 0;
  for (const length of chains) {
    for (let step = 0; step < length; step++) halves[2 * step + 1 < length ? 0 : 1].push(next++);
  }
  if (halves[0].length < 2) throw new Failure("error", `${points.rows} draws are too few to split.`);
  return halves;
}

function spacedAmong(rows: readonly number[], most: number): number[] {
  return spacedIndices(rows.length, Math.min(most, rows.length)).map((index) => rows[index]);
}

import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { evaluate } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { student } from "../../numerics/distributions/student.ts";
import { blockedScatter } from "../../numerics/kernels/blocked-products.ts";
import { diagonal, diagonalOf, type Matrix, row, scaled, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { dot, subtract } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { LOG_TWO_PI, logGamma } from "../../numerics/special-functions.ts";
import { maximum, sum } from "../../numerics/statistics/moments.ts";
import { weightedCovariance } from "../../numerics/statistics/weighted-moments.ts";
import { positive } from "../definition.ts";

/** For each point, a row with all that the likelihood needs of its residuals, whatever Σ is. */
export interface Misfits extends Matrix {
  /** How many observations a row sums up. */
  readonly observations: number;
}

export interface NoiseLaw {
  /** The length of a row of misfits. */
  width(observations: number): number;
  /** Writes the misfit of these residuals, which have a row for each observation, into `out` from `start`. */
  condense(residuals: Matrix, out: Float64Array, start: number): void;
  /** Of each row of misfits. It is NaN or -Infinity where the forward model overflowed. */
  logLikelihoods(misfits: Misfits, noise: PositiveDefinite, out: Float64Array): void;
  /** The Σ of greatest likelihood for the first row. */
  fit(misfits: Misfits): Matrix;
  sample(rng: Random, count: number, noise: Matrix): Matrix;
}

export const noiseOption = z
  .union([
    z.literal("normal"),
    z.strictObject({ degrees: positive.describe("Of multivariate Student noise with the scale matrix Σ") }),
    z.strictObject({
      shape: positive.describe("Of independent generalised normal noise, whose squared scales are the diagonal of Σ"),
    }),
  ])
  .default("normal")
  .describe("The law of the noise: `normal`, Student with `degrees`, or generalised normal with `shape`");

export function noiseLaw(option: z.output<typeof noiseOption>, outputs: number): NoiseLaw {
  if (option === "normal") return normalNoise(outputs);
  return "degrees" in option ? studentNoise(outputs, option.degrees) : generalisedNoise(outputs, option.shape);
}

/** The misfit is S = Σ e eᵀ, by rows. */
function normalNoise(outputs: number): NoiseLaw {
  const [origin, squares] = [new Float64Array(outputs), zeros(outputs, outputs)];
  return {
    width: () => outputs ** 2,
    condense(residuals, out, start) {
      blockedScatter(residuals, origin, squares);
      for (let i = 0; i < outputs; i++) {
        for (let j = 0; j <= i; j++) {
          out[start + i * outputs + j] = out[start + j * outputs + i] = squares.values[i * outputs + j];
        }
      }
    },
    logLikelihoods({ rows, columns, values, observations }, { inverse, logDeterminant }, out) {
      const logPeak = (-observations / 2) * (outputs * LOG_TWO_PI + logDeterminant);
      for (let point = 0, at = 0; point < rows; point++) {
        let trace = 0;
        for (let entry = 0; entry < columns; entry++) trace += inverse.values[entry] * values[at++];
        out[point] = trace >= 0 ? logPeak - trace / 2 : -Infinity;
      }
    },
    fit: (misfits) => scaled({ rows: outputs, columns: outputs, values: row(misfits, 0) }, 1 / misfits.observations),
    sample: (rng, count, noise) => Gaussian.of(origin, noise).sample(rng, count),
  };
}

const MOST_REFITS = 10_000;
const SETTLED = 1e-11;

/** The misfit is every residual. */
function studentNoise(outputs: number, degrees: number): NoiseLaw {
  const origin = new Float64Array(outputs);
  const residualsIn = ({ values }: Misfits): Matrix => ({ rows: values.length / outputs, columns: outputs, values });
  return {
    width: (observations) => observations * outputs,
    condense: (residuals, out, start) => out.set(residuals.values, start),
    logLikelihoods(misfits, { matrix, factor }, out) {
      const terms = evaluate(student(new Ellipsoid(origin, matrix, factor), degrees).logDensity, residualsIn(misfits));
      out.fill(0);
      for (let point = 0, at = 0; point < misfits.rows; point++) {
        for (let index = 0; index < misfits.observations; index++) out[point] += terms[at++];
      }
    },
    // The fixed point of section 3.2. Dividing by the total weight, which is R there, reaches it sooner.
    fit(misfits) {
      const residuals = residualsIn({ ...misfits, values: row(misfits, 0) });
      let scale = scaled(scatter(residuals), 1 / residuals.rows);
      for (let refit = 0; refit < MOST_REFITS; refit++) {
        const previous = new Ellipsoid(origin, scale);
        const radii = previous.squaredRadii(residuals);
        const weights = radii.map((radius) => (degrees + outputs) / (degrees + radius));
        scale = weightedCovariance(residuals, weights, origin);
        const change = maximum(subtract(scale.values, previous.scale.values).map(Math.abs));
        if (change <= SETTLED * maximum(scale.values)) return scale;
      }
      throw new Failure("not-converged", "The scale matrix of the Student noise did not settle.");
    },
    sample: (rng, count, noise) => student(new Ellipsoid(origin, noise), degrees).sample(rng, count),
  };
}

/** Each output has a density in proportion to exp(-|v / s|^shape). The misfit is its Σ |e|^shape. */
function generalisedNoise(outputs: number, shape: number): NoiseLaw {
  return {
    width: () => outputs,
    condense({ values }, out, start) {
      out.fill(0, start, start + outputs);
      for (let at = 0; at < values.length; at++) out[start + (at % outputs)] += Math.abs(values[at]) ** shape;
    },
    logLikelihoods(misfits, { matrix }, out) {
      const squaredScales = diagonalOf(matrix);
      const rates = squaredScales.map((square) => square ** (-shape / 2));
      const logPeak = outputs * (Math.log(shape / 2) - logGamma(1 / shape)) - sum(squaredScales.map(Math.log)) / 2;
      for (let point = 0; point < misfits.rows; point++) {
        out[point] = misfits.observations * logPeak - dot(rates, row(misfits, point));
      }
    },
    fit: (misfits) => diagonal(row(misfits, 0).map((total) => ((shape * total) / misfits.observations) ** (2 / shape))),
    sample(rng, count, noise) {
      const scales = diagonalOf(noise).map(Math.sqrt);
      const standard = (): number => Math.sign(rng.uniform() - 0.5) * rng.gamma(1 / shape) ** (1 / shape);
      const values = Float64Array.from({ length: count * outputs }, (_, at) => scales[at % outputs] * standard());
      return { rows: count, columns: outputs, values };
    },
  };
}

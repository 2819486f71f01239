import { Failure } from "../../errors/failure.ts";
import { cholesky, inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { asRow, type Matrix, transpose, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { product, scatter } from "../../numerics/linear-algebra/product.ts";
import { addToRows, subtract } from "../../numerics/linear-algebra/vector.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { type Control, type Sample, type ScoredPoints, scored } from "./samples.ts";

/** The coordinates that are multiplied, in ascending order and with repeats. */
type Monomial = readonly number[];

/**
 * Least squares on Δφ + score · ∇φ for every monomial φ up to a degree (Mira, Solgi and Imparato 2013). Fitting to sums
 * of `window` successive rows minimises instead a chain's variance of the mean, as Bartlett's weights estimate it.
 */
export function polynomialFit(sample: Sample, degree: number, window: number): Control {
  const { rows, columns } = sample.points;
  let size = 1;
  for (let k = 1; k <= degree; k++) size *= (columns + k) / k;
  if (rows - window < size - 1) {
    throw new Failure("singular", `${rows} draws are too few to fit ${Math.round(size)} terms. Lower the degree.`);
  }
  const basis = monomials(columns, degree);
  const controls = steinTerms(basis, scored(sample));
  const [design, responses] = [controls, sample.values].map((matrix) => centredSums(matrix, window));
  const precision = inverse(cholesky(scatter(design), "scatter of the control variates"));
  const coefficients = product(precision, product(transpose(design), responses));
  return {
    intercepts: subtract(columnMeans(sample.values), product(asRow(columnMeans(controls)), coefficients).values),
    at: (points) => product(steinTerms(basis, points), coefficients),
  };
}

function monomials(dimension: number, degree: number, prefix: Monomial = []): Monomial[] {
  if (prefix.length === degree) return [];
  const first = prefix.at(-1) ?? 0;
  return Array.from({ length: dimension - first }, (_, offset) => [...prefix, first + offset]).flatMap((monomial) => [
    monomial,
    ...monomials(dimension, degree, monomial),
  ]);
}

/** By the product rule, a factor x at a time: L(φx) = x Lφ + φ score + 2 ∂φ/∂x. */
function steinTerms(basis: readonly Monomial[], { points, scores }: ScoredPoints): Matrix {
  const terms = zeros(points.rows, basis.length);
  for (let start = 0, at = 0; start < points.values.length; start += points.columns) {
    for (const monomial of basis) {
      let value = 1;
      let term = 0;
      let slope = 0;
      for (let k = 0; k < monomial.length; k++) {
        // Equal factors are neighbours, so φ does not yet depend on a new one.
        if (k > 0 && monomial[k] !== monomial[k - 1]) slope = 0;
        const x = points.values[start + monomial[k]];
        term = x * term + value * scores.values[start + monomial[k]] + 2 * slope;
        slope = x * slope + value;
        value *= x;
      }
      terms.values[at++] = term;
    }
  }
  return terms;
}

function centredSums({ rows, columns, values }: Matrix, window: number): Matrix {
  const sums = zeros(rows - window + 1, columns);
  for (let lag = 0; lag < window; lag++) {
    for (let at = 0; at < sums.values.length; at++) sums.values[at] += values[at + lag * columns];
  }
  addToRows(sums, columnMeans(sums), -1);
  return sums;
}

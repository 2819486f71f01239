import { type Matrix, scaled, zeros } from "../linear-algebra/matrix.ts";
import { scatter } from "../linear-algebra/product.ts";
import type { Dependence } from "./autocorrelation.ts";
import { columnMeans } from "./column-means.ts";

/**
 * The covariance of the column means of a chain's rows, by Newey and West (1987) with floor(4 (n / 100)^(2/9)) lags.
 * That is 11 lags of 10,000 draws, so it understates the error of a slow chain. Independent draws take no lags.
 */
export function neweyWest(series: Matrix, { chains }: Dependence = {}): Matrix {
  const { rows, columns, values } = series;
  const centre = columnMeans(series);
  if (!chains) return scaled(scatter(series, centre), 1 / (rows * (rows - 1)));
  // Bartlett's weights count the windows that hold both of two draws, so the sum is a scatter of moving sums.
  const window = Math.floor(4 * (rows / 100) ** (2 / 9)) + 1;
  const sums = zeros(rows + window - 1, columns);
  const moving = new Float64Array(columns);
  for (let i = 0, at = 0; i < sums.rows; i++) {
    for (let j = 0; j < columns; j++, at++) {
      if (i < rows) moving[j] += values[at] - centre[j];
      if (i >= window) moving[j] -= values[at - window * columns] - centre[j];
      sums.values[at] = moving[j];
    }
  }
  return scaled(scatter(sums), 1 / (window * rows * rows));
}

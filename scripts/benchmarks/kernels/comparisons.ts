import { logTermSums, sphericalTerms } from "../../../numerics/kernels/mixture-sums.ts";
import {
  normalMatrix,
  plainProductTransposed,
  plainSoftplusSums,
  plainSquaredDistances,
} from "../../../numerics/kernels/plain.fixture.ts";
import { softplusSums } from "../../../numerics/kernels/softplus-sums.ts";
import { rowRange, transpose } from "../../../numerics/linear-algebra/matrix.ts";
import { product, squaredDistances } from "../../../numerics/linear-algebra/product.ts";
import { exponentials, logarithms } from "../../../numerics/log-space.ts";
import type { Comparison } from "./comparison.ts";
import { feedbackComparison } from "./feedback.ts";

export function kernelComparisons(): Comparison[] {
  return [
    { ...products(100, 784, 500), mustReach: 10 },
    distances(10_000, 50),
    ...elementwise(10_000),
    ...logisticLikelihoods(532, 8, 1000),
    mixtureDensities(500, 100, 2),
    feedbackComparison(33, 5, 120),
  ];
}

/** The plain loop gets its right factor already transposed, so that it reads both factors in order. */
function products(rows: number, depth: number, columns: number): Comparison {
  const left = normalMatrix(rows, depth, "left");
  const right = normalMatrix(depth, columns, "right");
  const transposed = transpose(right);
  return {
    job: `Product, ${rows} × ${depth} × ${columns}`,
    outputs: rows * columns,
    ours: (values) => product(left, right, { rows, columns, values }),
    plain: (values) => plainProductTransposed(left, transposed, { rows, columns, values }),
    tolerance: 0,
  };
}

function distances(count: number, dimension: number): Comparison {
  const points = normalMatrix(count, dimension, "points");
  const centre = normalMatrix(1, dimension, "centre").values;
  const whitening = normalMatrix(dimension, dimension, "whitening");
  return {
    job: `Squared distances, ${count} × ${dimension}`,
    outputs: count,
    ours: (out) => squaredDistances(points, centre, whitening, out),
    plain: (out) => plainSquaredDistances(points, centre, whitening, out),
    tolerance: 0,
  };
}

/** The peaks are low enough for no log sum to be near zero, where a relative tolerance would mean nothing. */
function mixtureDensities(count: number, components: number, dimension: number): Comparison {
  const points = normalMatrix(count, dimension, "points");
  const centres = normalMatrix(components, dimension, "centres");
  const peaks = new Float64Array(components).fill(-10);
  const terms = sphericalTerms(peaks, centres, 1);
  const logs = new Float64Array(components);
  return {
    job: `Mixture density, ${count} points × ${components} normals × ${dimension}`,
    outputs: count,
    ours: (out) => logTermSums(terms, points, out),
    plain(out) {
      for (let i = 0; i < count; i++) {
        let largest = -Infinity;
        let total = 0;
        for (let k = 0; k < components; k++) {
          let square = 0;
          for (let j = 0; j < dimension; j++)
            square += (points.values[i * dimension + j] - centres.values[k * dimension + j]) ** 2;
          logs[k] = peaks[k] - square / 2;
          if (logs[k] > largest) largest = logs[k];
        }
        for (let k = 0; k < components; k++) total += Math.exp(logs[k] - largest);
        out[i] = largest + Math.log(total);
      }
    },
    tolerance: 4 * Number.EPSILON,
  };
}

function elementwise(count: number): Comparison[] {
  const logs = normalMatrix(1, count, "values").values.map((value) => 10 * value);
  const positives = logs.map(Math.exp);
  const common = { outputs: count, tolerance: Number.EPSILON };
  return [
    {
      ...common,
      job: `exp, ${count} values`,
      ours: (out) => exponentials(logs, 0, out),
      plain: (out) => {
        for (let index = 0; index < logs.length; index++) out[index] = Math.exp(logs[index]);
      },
    },
    {
      ...common,
      job: `log, ${count} values`,
      ours: (out) => logarithms(positives, out),
      plain: (out) => {
        for (let index = 0; index < positives.length; index++) out[index] = Math.log(positives[index]);
      },
    },
  ];
}

function logisticLikelihoods(rows: number, dimension: number, count: number): Comparison[] {
  const design = normalMatrix(rows, dimension, "design");
  const points = normalMatrix(count, dimension, "points");
  const singles = Array.from({ length: count }, (_, index) => rowRange(points, index, index + 1));
  const single = new Float64Array(1);
  const sums = softplusSums(design);
  const job = `Softplus sums, ${rows} × ${dimension}, ${count} points`;
  const common = {
    outputs: count,
    plain: (out: Float64Array) => plainSoftplusSums(design, points, out),
    tolerance: rows * Number.EPSILON,
  };
  return [
    { ...common, job: `${job} in a batch`, ours: (out) => sums(points, out) },
    {
      ...common,
      job: `${job} one a call`,
      ours: (out) => {
        for (let index = 0; index < count; index++) {
          sums(singles[index], single);
          out[index] = single[0];
        }
      },
    },
  ];
}

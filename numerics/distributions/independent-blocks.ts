import { evaluate } from "../density.ts";
import { gatherColumns, zeros } from "../linear-algebra/matrix.ts";
import type { Distribution } from "./distribution.ts";
import type { Univariate } from "./univariate.ts";

export interface Marginal {
  /** Its positions in a point, from 0. */
  readonly coordinates: readonly number[];
  readonly distribution: Distribution;
}

/** The product of distributions, which between them cover each coordinate once. */
export function independentBlocks(blocks: readonly Marginal[]): Distribution {
  const dimension = blocks.reduce((total, { coordinates }) => total + coordinates.length, 0);
  return {
    dimension,
    sample(rng, count) {
      const points = zeros(count, dimension);
      for (const { coordinates, distribution } of blocks) {
        const { values } = distribution.sample(rng, count);
        for (let i = 0, at = 0; i < count; i++) {
          for (let j = 0; j < coordinates.length; j++) points.values[i * dimension + coordinates[j]] = values[at++];
        }
      }
      return points;
    },
    logDensity(points, out) {
      out.fill(0);
      for (const { coordinates, distribution } of blocks) {
        const terms = evaluate(distribution.logDensity, gatherColumns(points, coordinates));
        for (let index = 0; index < out.length; index++) out[index] += terms[index];
      }
    },
  };
}

/** The block of one coordinate. */
export function marginalAt(coordinate: number, univariate: Univariate): Marginal {
  const distribution: Distribution = {
    dimension: 1,
    sample: (rng, rows) => ({ rows, columns: 1, values: new Float64Array(rows).map(() => univariate.draw(rng)) }),
    logDensity({ values }, out) {
      for (let index = 0; index < out.length; index++) out[index] = univariate.logDensity(values[index]);
    },
  };
  return { coordinates: [coordinate], distribution };
}

import { evaluate, type LogDensity } from "../../numerics/density.ts";
import type { Univariate } from "../../numerics/distributions/univariate.ts";
import { asColumn } from "../../numerics/linear-algebra/matrix.ts";
import { logSumExp } from "../../numerics/log-space.ts";
import { pick } from "../../numerics/random/resampling.ts";

interface Grid {
  /** The grid is even in the quantiles of a Student distribution, with this centre and scale, and so covers the line. */
  readonly centre: number;
  readonly scale: number;
  readonly nodes: number;
  readonly refinements: number;
}

/** A stretch of quantiles, with the log density of the quantile at each end. */
interface Cell {
  readonly low: number;
  readonly high: number;
  readonly atLow: number;
  readonly atHigh: number;
  /** Its height is that of its higher end. */
  readonly logMass: number;
}

/** This share of the mass is spread over all quantiles, so that nothing which the nodes missed is out of reach. */
const DEFENCE = 0.05;

/**
 * A piecewise constant approximation to a density on the line, at `nodes` + `refinements` evaluations. It follows FUSS
 * (Martino et al. 2015), but where that prunes a very fine grid, this halves the heaviest cell of a coarse one.
 */
export function gridProposal(logDensity: LogDensity, grid: Grid): Univariate {
  const { centre, scale } = grid;
  const pointAt = (quantile: number): number => centre + scale * twoDegreeQuantile(quantile);
  const logSlopeAt = (x: number): number => Math.log(scale) + 1.5 * Math.log(2 + ((x - centre) / scale) ** 2);
  const cells = refinedCells((quantiles) => {
    const values = Float64Array.from(quantiles, pointAt);
    const logs = evaluate(logDensity, asColumn(values));
    for (let index = 0; index < logs.length; index++) logs[index] += logSlopeAt(values[index]);
    return logs;
  }, grid);
  const masses = massesOf(cells);
  return {
    draw(rng) {
      const { low, high } = cells[pick(masses, rng)];
      return pointAt(low + (high - low) * rng.uniform());
    },
    logDensity(x) {
      const quantile = twoDegreeCdf((x - centre) / scale);
      const index = cells.findIndex(({ high }) => quantile <= high);
      return Math.log(masses[index] / (cells[index].high - cells[index].low)) - logSlopeAt(x);
    },
  };
}

function refinedCells(logsAt: (quantiles: number[]) => Float64Array, { nodes, refinements }: Grid): Cell[] {
  const edges = Array.from({ length: nodes + 2 }, (_, index) => index / (nodes + 1));
  const logs = [-Infinity, ...logsAt(edges.slice(1, -1)), -Infinity];
  const cells = edges.slice(1).map((high, index) => cellOf(edges[index], high, logs[index], logs[index + 1]));
  for (let done = 0; done < refinements; done++) {
    let heaviest = 0;
    for (let index = 1; index < cells.length; index++) {
      if (cells[index].logMass > cells[heaviest].logMass) heaviest = index;
    }
    const { low, high, atLow, atHigh, logMass } = cells[heaviest];
    const middle = (low + high) / 2;
    if (logMass === -Infinity || middle === low || middle === high) break;
    const [atMiddle] = logsAt([middle]);
    cells.splice(heaviest, 1, cellOf(low, middle, atLow, atMiddle), cellOf(middle, high, atMiddle, atHigh));
  }
  return cells;
}

function cellOf(low: number, high: number, atLow: number, atHigh: number): Cell {
  return { low, high, atLow, atHigh, logMass: Math.max(atLow, atHigh) + Math.log(high - low) };
}

/** They sum to one. */
function massesOf(cells: readonly Cell[]): Float64Array {
  const logMasses = new Float64Array(cells.map(({ logMass }) => logMass));
  const logTotal = logSumExp(logMasses);
  return logMasses.map((logMass, index) => {
    const width = cells[index].high - cells[index].low;
    return logTotal === -Infinity ? width : DEFENCE * width + (1 - DEFENCE) * Math.exp(logMass - logTotal);
  });
}

// With two degrees of freedom both have closed forms, and the density is (2 + t²)^(-3/2).

function twoDegreeQuantile(probability: number): number {
  return (2 * probability - 1) / Math.sqrt(2 * probability * (1 - probability));
}

function twoDegreeCdf(t: number): number {
  return Math.min(1, 0.5 + t / (2 * Math.sqrt(2 + t * t)));
}

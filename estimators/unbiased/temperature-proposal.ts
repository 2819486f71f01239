import type { Random } from "../../numerics/random/random.ts";
import { pick } from "../../numerics/random/resampling.ts";
import { maximum, sum } from "../../numerics/statistics/moments.ts";

export const GRIDS = {
  uniform: Array.from({ length: 11 }, (_, index) => index / 10),
  // Without the cell that reaches down to 0, that part of the integral would be lost.
  logarithmic: [0, ...Array.from({ length: 11 }, (_, index) => Math.exp(index - 10))],
};

/** No cell may go without draws because its pilots happened to see nothing. */
const LEAST_HEIGHT = 1e-6;

/** Uniform within each cell of a grid, with the trapezium's mass (Rischard, Jacob and Pillai 2018, equation 10). */
export class TemperatureProposal {
  readonly #grid: readonly number[];
  readonly #masses: Float64Array;

  constructor(grid: readonly number[], heights: readonly number[]) {
    const floor = LEAST_HEIGHT * maximum(heights) || 1;
    const raised = heights.map((height) => Math.max(height, floor));
    const areas = trapezia(grid, raised);
    const total = sum(areas);
    this.#grid = grid;
    this.#masses = areas.map((area) => area / total);
  }

  /** A temperature, its density, and the position of the nearest node. */
  draw(rng: Random): { temperature: number; density: number; node: number } {
    const [cell, share] = [pick(this.#masses, rng), rng.uniform()];
    const width = this.#grid[cell + 1] - this.#grid[cell];
    const temperature = this.#grid[cell] + share * width;
    return { temperature, density: this.#masses[cell] / width, node: cell + Math.round(share) };
  }

  /** The mean of a number that is taken from the nearest node. */
  meanOf(atNodes: readonly number[]): number {
    return sum(this.#masses.map((mass, cell) => (mass * (atNodes[cell] + atNodes[cell + 1])) / 2));
  }
}

export function trapezia(grid: readonly number[], heights: readonly number[]): Float64Array {
  return Float64Array.from(
    grid.slice(1),
    (end, cell) => ((end - grid[cell]) * (heights[cell] + heights[cell + 1])) / 2,
  );
}

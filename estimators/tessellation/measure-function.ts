import { gather } from "../../numerics/linear-algebra/vector.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import type { Tables } from "../estimate.ts";
import type { Tessellation } from "./tessellation.ts";

const LEVELS = 60;

/**
 * M(y), the volume on which the function exceeds y (Weinberg 2012, equations 31 and 32), from the least height to the
 * greatest. `logLevel` is log(y / peak) and `measure` is M(y) / M(0). `contribution` is y M(y), and `cumulative` the
 * integral of M up to y, both over the whole integral.
 */
export function measureFunction({ cells, logHeights, logIntegral }: Tessellation): Tables[string] {
  const sorted = cells.map(({ rows }) => gather(logHeights, rows).sort());
  const peak = maximum(sorted.map((values) => values[values.length - 1]));
  const depth = maximum(sorted.map((values) => peak - values[0]));
  const heights = sorted.map((values) => values.map((value) => Math.exp(value - peak)));
  const volumes = cells.map(({ logVolume }) => Math.exp(logVolume + peak - logIntegral));
  const at = (level: number): { above: number; area: number } => {
    const total = { above: 0, area: 0 };
    for (const [index, cell] of heights.entries()) {
      // Each pair of neighbouring heights has an equal part of the cell, over which the function is linear.
      const parts = Math.max(cell.length - 1, 1);
      for (let part = 0; part < parts; part++) {
        const low = cell[part];
        const high = cell[Math.min(part + 1, cell.length - 1)];
        const above = level >= high ? 0 : Math.min(1, (high - level) / (high - low));
        const area = above * level + ((1 - above) * (low + Math.min(level, high))) / 2;
        total.above += (volumes[index] * above) / parts;
        total.area += (volumes[index] * area) / parts;
      }
    }
    return total;
  };
  const whole = at(0).above;
  return Array.from({ length: LEVELS + 1 }, (_, step) => {
    const logLevel = depth * (step / LEVELS - 1);
    const { above, area } = at(Math.exp(logLevel));
    return { logLevel, measure: above / whole, contribution: Math.exp(logLevel) * above, cumulative: area };
  });
}

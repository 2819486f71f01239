import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { add, gather } from "../../numerics/linear-algebra/vector.ts";
import { logSumExp } from "../../numerics/log-space.ts";
import { maximum, mean, minimum, sum } from "../../numerics/statistics/moments.ts";
import { quantileOfSorted } from "../../numerics/statistics/quantiles.ts";
import { count } from "../../targets/definition.ts";
import { type Cell, emptyBox, enclose, logVolumeOf } from "./cell.ts";
import { distinctRows } from "./distinct-rows.ts";
import { hyperoctree } from "./hyperoctree.ts";
import { kdTree } from "./kd-tree.ts";
import { squashed } from "./tails.ts";

export const tessellationOptions = {
  tree: z.enum(["kd", "hyperoctree"]).default("kd").describe("Split one axis at its median, or halve all at once"),
  axis: z
    .enum(["cyclic", "widest"])
    .default("cyclic")
    .describe("Which one a kd-tree splits; the widest depends on units"),
  capacity: count.min(2).default(16).describe("The most draws in a cell. The bias turns on it, so try several"),
  volume: z
    .enum(["box", "planes"])
    .optional()
    .describe("The box around a cell's draws, or all between its planes; by default box for kd and planes otherwise"),
  sum: z.enum(["lebesgue", "riemann"]).default("lebesgue").describe("Use all the heights in a cell, or one of them"),
  height: z
    .union([z.number().min(0).max(1), z.literal("mean")])
    .default(0.5)
    .describe("The one that a Riemann sum uses: a quantile, or the mean"),
  repeats: z
    .enum(["collapse", "keep"])
    .default("collapse")
    .describe("Repeated draws shrink the boxes, unless collapsed"),
  squash: z
    .boolean()
    .default(false)
    .describe("Map each standardised coordinate t to t / √(1 + t²), to draw in the tails"),
};

type Options = z.output<z.ZodObject<typeof tessellationOptions>>;

/** A function, known at the draws and integrated over their cells. */
export interface Tessellation {
  readonly cells: readonly Cell[];
  /** By row, and in the coordinates of the cells. */
  readonly logHeights: Float64Array;
  readonly logIntegral: number;
}

/** The integral of exp(logFunction) over the space that these rows fill (Weinberg 2012, appendix 3). */
export function tessellate(
  points: Matrix,
  logFunction: Float64Array,
  rows: Int32Array,
  options: Options,
): Tessellation {
  const mapped = options.squash ? squashed(points) : undefined;
  const logHeights = mapped ? add(logFunction, mapped.logJacobian) : logFunction;
  const members = options.repeats === "collapse" ? distinctRows(points, rows) : rows.slice();
  const cells = cellsOf(mapped?.points ?? points, members, options);
  const logIntegral = logSumExp(
    Float64Array.from(cells, (cell) => cell.logVolume + logCellHeight(gather(logHeights, cell.rows), options)),
  );
  if (!(logIntegral > -Infinity))
    throw new Failure("singular", "No cell of the tessellation has both volume and height.");
  return { cells, logHeights, logIntegral };
}

function cellsOf(points: Matrix, rows: Int32Array, { tree, axis, capacity, volume }: Options): Cell[] {
  const cells = tree === "kd" ? kdTree(points, rows, capacity, axis) : hyperoctree(points, rows, capacity);
  if (volume ? volume === "planes" : tree === "hyperoctree") return cells;
  const box = emptyBox(points.columns);
  return cells.map((cell) => ({ rows: cell.rows, logVolume: logVolumeOf(enclose(points, cell.rows, box)) }));
}

function logCellHeight(logHeights: Float64Array, { sum: rule, height }: Options): number {
  const peak = maximum(logHeights);
  if (logHeights.length === 1 || peak === -Infinity) return peak;
  const heights = logHeights.map((value) => Math.exp(value - peak));
  // Equation 31 is linear between the sorted heights, so its integral is the trapezoid rule over them.
  if (rule === "lebesgue") return peak + Math.log((sum(heights) - (minimum(heights) + 1) / 2) / (heights.length - 1));
  return peak + Math.log(height === "mean" ? mean(heights) : quantileOfSorted(heights.sort(), height));
}

import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { subtract } from "../../numerics/linear-algebra/vector.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { select } from "../../numerics/statistics/selection.ts";
import { type Cell, enclose, logVolumeOf } from "./cell.ts";

type AxisRule = "cyclic" | "widest";

/** Splits at medians until no cell has over `capacity` rows (Weinberg 2012, section 3.2). It reorders `rows`. */
export function kdTree(points: Matrix, rows: Int32Array, capacity: number, rule: AxisRule): Cell[] {
  const cells: Cell[] = [];
  const halve = halving(points, rows.length);
  const box = enclose(points, rows);
  const divide = (members: Int32Array, depth: number): void => {
    if (members.length <= capacity) {
      cells.push({ rows: members, logVolume: logVolumeOf(box) });
      return;
    }
    const axis = rule === "cyclic" ? depth % points.columns : widestAxis(points, members);
    const [low, plane, high] = [box.lows[axis], halve(members, axis), box.highs[axis]];
    box.highs[axis] = plane;
    divide(members.subarray(0, members.length >> 1), depth + 1);
    box.highs[axis] = high;
    box.lows[axis] = plane;
    divide(members.subarray(members.length >> 1), depth + 1);
    box.lows[axis] = low;
  };
  divide(rows, 0);
  return cells;
}

function widestAxis(points: Matrix, rows: Int32Array): number {
  const { lows, highs } = enclose(points, rows);
  const widths = subtract(highs, lows);
  return widths.indexOf(maximum(widths));
}

/** Moves the lower half of the rows to the front, and returns the least coordinate of the upper half. */
function halving({ columns, values }: Matrix, most: number): (rows: Int32Array, axis: number) => number {
  const [keys, ranked, before] = [new Float64Array(most), new Float64Array(most), new Int32Array(most)];
  return (rows, axis) => {
    const half = rows.length >> 1;
    before.set(rows);
    for (let index = 0; index < rows.length; index++)
      ranked[index] = keys[index] = values[rows[index] * columns + axis];
    const plane = select(ranked.subarray(0, rows.length), half);
    // Rows on the plane go wherever there is room, so ties cannot stall the tree.
    let tiesBelow = 0;
    for (let index = 0; index < half; index++) if (ranked[index] === plane) tiesBelow++;
    for (let index = 0, lower = 0, upper = half; index < rows.length; index++) {
      const isLower = keys[index] < plane || (keys[index] === plane && tiesBelow-- > 0);
      rows[isLower ? lower++ : upper++] = before[index];
    }
    return plane;
  };
}

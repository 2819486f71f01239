import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";

/** A leaf of a tree over the draws. Trees hold the numbers of rows, so the draws are never copied. */
export interface Cell {
  readonly rows: Int32Array;
  readonly logVolume: number;
}

export interface Box {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

/** The least box that holds these rows. Given `box`, it overwrites that. */
export function enclose({ columns, values }: Matrix, rows: Int32Array, box: Box = emptyBox(columns)): Box {
  const lows = box.lows.fill(Infinity);
  const highs = box.highs.fill(-Infinity);
  for (let index = 0; index < rows.length; index++) {
    for (let j = 0, at = rows[index] * columns; j < columns; j++, at++) {
      lows[j] = Math.min(lows[j], values[at]);
      highs[j] = Math.max(highs[j], values[at]);
    }
  }
  return box;
}

export function emptyBox(dimension: number): Box {
  return { lows: new Float64Array(dimension), highs: new Float64Array(dimension) };
}

export function logVolumeOf({ lows, highs }: Box): number {
  let total = 0;
  for (let j = 0; j < lows.length; j++) total += Math.log(highs[j] - lows[j]);
  return total;
}

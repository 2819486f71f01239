import { z } from "zod";
import type { Bounds } from "../numerics/bijection.ts";
import type { Matrix } from "../numerics/linear-algebra/matrix.ts";
import { minimum } from "../numerics/statistics/moments.ts";
import type { Draws } from "./draws.ts";

export const regionOption = z
  .enum(["box", "level", "box-and-level", "everything"])
  .describe("The set A: within the range of the draws, at or above their least likelihood, both, or all of space");

type RegionKind = z.output<typeof regionOption>;

/** The part of the parameter space that a sample reached. An absent field sets no condition. */
export interface Region {
  readonly box?: Bounds;
  /** The least log likelihood. */
  readonly level?: number;
}

export function hasLevel(kind: RegionKind): boolean {
  return kind === "level" || kind === "box-and-level";
}

export function regionOf({ points, logLikelihood }: Draws, kind: RegionKind): Region {
  if (hasLevel(kind) && !logLikelihood) throw new Error("A level needs draws that carry their likelihoods.");
  return {
    box: kind === "box" || kind === "box-and-level" ? boundingBox(points) : undefined,
    level: hasLevel(kind) ? logLikelihood && minimum(logLikelihood) : undefined,
  };
}

/** The range of each coordinate. The box of k independent draws misses about 2d / k of their distribution. */
export function boundingBox({ rows, columns, values }: Matrix): Bounds {
  const [lows, highs] = [values.slice(0, columns), values.slice(0, columns)];
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, at++) {
      if (values[at] < lows[j]) lows[j] = values[at];
      if (values[at] > highs[j]) highs[j] = values[at];
    }
  }
  return Array.from(lows, (low, j) => [low, highs[j]]);
}

/** For each point, the log of the region's indicator. The log likelihoods are asked for only if it has a level. */
export function logIndicators(
  { box = [], level }: Region,
  { rows, columns, values }: Matrix,
  logLikelihoods: () => Float64Array,
): Float64Array {
  const indicators =
    level === undefined ? new Float64Array(rows) : logLikelihoods().map((value) => (value >= level ? 0 : -Infinity));
  const [lows, highs] = [0, 1].map((end) => Float64Array.from(box, (limits) => limits[end]));
  for (let i = 0; i < rows; i++) {
    for (let j = 0, at = i * columns; j < lows.length; j++, at++) {
      if (!(values[at] >= lows[j] && values[at] <= highs[j])) indicators[i] = -Infinity;
    }
  }
  return indicators;
}

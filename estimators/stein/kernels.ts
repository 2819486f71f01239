import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { count, perCoordinate, positive } from "../../targets/definition.ts";
import type { ScoredPoints } from "./samples.ts";

/** 800 MB. */
const MOST_ENTRIES = 1e8;

const squaredLength = perCoordinate(positive)
  .optional()
  .describe("ν in exp(-(x - y)² / 2ν); by default twice the dimension, which suits standardised draws");

export const kernelOption = z
  .discriminatedUnion("use", [
    z.strictObject({
      use: z.literal("squared-exponential").describe("The first-order Stein operator on a squared exponential"),
      squaredLength,
      damping: z.number().nonnegative().default(0).describe("a: the kernel is divided by (1 + a x'x)(1 + a y'y)"),
    }),
    z.strictObject({
      use: z.literal("second-order").describe("The second-order Stein operator on a squared exponential"),
      squaredLength,
    }),
    z.strictObject({
      use: z.literal("polynomial").describe("The first-order Stein operator on (x'y + 1)^degree"),
      degree: count.max(10).default(1).describe("The power"),
    }),
  ])
  .prefault({ use: "squared-exponential" })
  .describe("The Stein kernel: squared-exponential, second-order or polynomial");

export type KernelChoice = z.output<typeof kernelOption>;

/** k₀(x, y) for each x on the left and y on the right. Its mean over x is zero, under the left score's distribution. */
export type Kernel = (left: ScoredPoints, right: ScoredPoints) => Matrix;

export function steinKernel(choice: KernelChoice, squaredLengths: Float64Array): Kernel {
  if (choice.use === "polynomial") return polynomial(choice.degree);
  const precisions = squaredLengths.map((each) => 1 / each);
  if (choice.use === "second-order") return secondOrder(precisions);
  return choice.damping > 0 ? damped(firstOrder(precisions), choice.damping) : firstOrder(precisions);
}

export function gramSpace(rows: number, columns: number): Matrix {
  if (rows * columns <= MOST_ENTRIES) return zeros(rows, columns);
  throw new Failure("error", `A ${rows} x ${columns} kernel matrix is too large. Use split, with fewer centres.`);
}

/** Sun et al. (2023), equation 3 and appendix D.1. */
function firstOrder(precisions: Float64Array): Kernel {
  return (left, right) => {
    const { rows, columns, values: x } = left.points;
    const [y, s, t] = [right.points.values, left.scores.values, right.scores.values];
    const gram = gramSpace(rows, right.points.rows);
    for (let i = 0, at = 0; i < x.length; i += columns) {
      for (let j = 0; j < y.length; j += columns) {
        let distance = 0;
        let factor = 0;
        for (let r = 0; r < columns; r++) {
          const gap = x[i + r] - y[j + r];
          const slope = gap * precisions[r];
          distance += gap * slope;
          factor += precisions[r] + (s[i + r] - slope) * (t[j + r] + slope);
        }
        gram.values[at++] = factor * Math.exp(-distance / 2);
      }
    }
    return gram;
  };
}

/** Theorem C.1: Δ + score · ∇, applied in x and in y. */
function secondOrder(precisions: Float64Array): Kernel {
  return pairwise((x, s, y, t) => {
    let [distance, inLeft, inRight, mixed] = [0, 0, 0, 0];
    for (let r = 0; r < x.length; r++) {
      const slope = (x[r] - y[r]) * precisions[r];
      distance += (x[r] - y[r]) * slope;
      inLeft += slope * (slope - s[r]) - precisions[r];
      inRight += slope * (slope + t[r]) - precisions[r];
      mixed += precisions[r] * (2 * precisions[r] + (s[r] - 2 * slope) * (t[r] + 2 * slope));
    }
    return (inLeft * inRight + mixed) * Math.exp(-distance / 2);
  });
}

function polynomial(degree: number): Kernel {
  return pairwise((x, s, y, t) => {
    const inner = dot(x, y);
    const curvature = degree > 1 ? (degree - 1) * inner * (inner + 1) ** (degree - 2) : 0;
    const slope = (x.length + dot(s, x) + dot(t, y)) * (inner + 1) ** (degree - 1);
    return degree * (curvature + slope) + dot(s, t) * (inner + 1) ** degree;
  });
}

/** A factor w(x) w(y) on the base kernel adds ∇ log w to each score, and then multiplies the result. */
function damped(kernel: Kernel, damping: number): Kernel {
  const weighted = ({ points, scores }: ScoredPoints): ScoredPoints & { weights: number[] } => {
    const weights = rowsOf(points).map((x) => 1 / (1 + damping * dot(x, x)));
    const shift = (at: number): number => 2 * damping * points.values[at] * weights[Math.floor(at / points.columns)];
    return { points, scores: { ...scores, values: scores.values.map((score, at) => score - shift(at)) }, weights };
  };
  return (...sides) => {
    const [left, right] = sides.map(weighted);
    const gram = kernel(left, right);
    for (let i = 0, at = 0; i < gram.rows; i++) {
      for (let j = 0; j < gram.columns; j++) gram.values[at++] *= left.weights[i] * right.weights[j];
    }
    return gram;
  };
}

function pairwise(entry: (x: Float64Array, s: Float64Array, y: Float64Array, t: Float64Array) => number): Kernel {
  return (left, right) => {
    const [x, s, y, t] = [left.points, left.scores, right.points, right.scores].map(rowsOf);
    const gram = gramSpace(x.length, y.length);
    for (let i = 0, at = 0; i < x.length; i++) {
      for (let j = 0; j < y.length; j++) gram.values[at++] = entry(x[i], s[i], y[j], t[j]);
    }
    return gram;
  };
}

function rowsOf(matrix: Matrix): Float64Array[] {
  return Array.from({ length: matrix.rows }, (_, index) => row(matrix, index));
}

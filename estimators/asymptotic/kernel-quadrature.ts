import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { freeDensity } from "../../numerics/bijection.ts";
import { evaluate } from "../../numerics/density.ts";
import { cholesky, solveLower } from "../../numerics/linear-algebra/cholesky.ts";
import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { addToRows, dot } from "../../numerics/linear-algebra/vector.ts";
import { exponentials } from "../../numerics/log-space.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import { bijectionFor } from "../../samplers/coordinates.ts";
import { fitFrom, fitNeeds } from "../../samplers/location-scale/location-scale.ts";
import { count, positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { givenPoints, pointsOption } from "../given-points.ts";
import { laplaceOptions } from "./laplace-value.ts";

/** The solve is cubic in the nodes. */
const MOST_NODES = 2500;

/** A node at the centre of each axis, and one on either side. */
const SHORTEST_SIDE = 3;

/** Each integrates to one over the line. A kernel is their product over the axes. */
const KERNELS = {
  normal: (gap: number): number => Math.exp(-0.5 * gap * gap) / Math.sqrt(2 * Math.PI),
  triangle: (gap: number): number => Math.max(0, 1 - Math.abs(gap)),
  box: (gap: number): number => Number(Math.abs(gap) < 0.5),
};

/** Equations 26 to 29 of Llorente et al. (2020), on the axes of a fitted normal and in units of its deviations. */
export const kernelQuadrature = defineEstimator({
  id: "kernel-quadrature",
  summary: "The integral of a sum of kernels that interpolates the density, for a few dimensions",
  citation: "O'Hagan (1991), Journal of Statistical Planning and Inference 29",
  options: z.strictObject({
    nodes: z
      .union([count.max(MOST_NODES), pointsOption.max(MOST_NODES)])
      .default(1000)
      .describe("The most points of a grid about the centre, or a list of points on the target's own scale"),
    kernel: z.enum(["normal", "triangle", "box"]).default("normal").describe("Its shape along each axis"),
    relativeWidth: positive
      .optional()
      .describe("In fitted deviations; by default the spacing of the grid, or 1 for a list"),
    ...laplaceOptions,
  }),
  needs: ["logDensity"],
  needsFor: fitNeeds,
  limit: "The integral of the interpolant, which misses any mass beyond the nodes or between them",
  deterministic: true,
  example: { options: { nodes: 27, relativeWidth: 1 } },
  check({ nodes, coordinates }, space) {
    if (Array.isArray(nodes)) givenPoints("nodes", nodes, space, coordinates);
    else checkGrid(nodes, space.dimension);
  },
  run(context, { nodes, kernel, relativeWidth: given, ...choice }) {
    const { target } = context;
    const { shape } = fitFrom(context, choice);
    const standardised = (list: number[][]): Nodes => {
      const points = givenPoints("nodes", list, target, choice.coordinates);
      addToRows(points, shape.centre, -1);
      return { standard: productTransposed(points, shape.whitening), spacing: 1 };
    };
    const { standard, spacing } = Array.isArray(nodes) ? standardised(nodes) : grid(nodes, target.dimension);
    const width = given ?? spacing;
    const points = productTransposed(standard, shape.factor);
    addToRows(points, shape.centre);
    const heights = evaluate(freeDensity(target.logDensity, bijectionFor(target, choice.coordinates)), points);
    const highest = maximum(heights);

    // The sum of the coefficients is 1ᵀ K⁻¹ π.
    const factor = cholesky(
      gram(standard, (gap) => KERNELS[kernel](gap / width)),
      "matrix of the kernels",
    );
    const total = dot(
      solveLower(factor, new Float64Array(points.rows).fill(1)),
      solveLower(factor, exponentials(heights, highest)),
    );
    const logVolume = target.dimension * Math.log(width) + shape.logDeterminant / 2;
    return { logZ: { value: highest + logVolume + Math.log(Math.abs(total)), sign: Math.sign(total) } };
  },
});

interface Nodes {
  readonly standard: Matrix;
  readonly spacing: number;
}

function checkGrid(most: number, dimension: number): void {
  const least = SHORTEST_SIDE ** dimension;
  if (most >= least) return;
  const remedy =
    least <= MOST_NODES
      ? `Give at least ${least}.`
      : `At most ${MOST_NODES} are allowed, so list the nodes or use another estimator.`;
  throw new OptionError(
    ["nodes"],
    `A grid in ${dimension} dimensions needs ${SHORTEST_SIDE}^${dimension} nodes. ${remedy}`,
  );
}

/** The spacing balances, for a normal, the error between the nodes against the mass beyond them. */
function grid(most: number, dimension: number): Nodes {
  const side = Math.floor((most + 0.5) ** (1 / dimension));
  const [standard, spacing] = [zeros(side ** dimension, dimension), Math.sqrt((2 * Math.PI) / side)];
  for (let index = 0, at = 0; index < standard.rows; index++) {
    for (let j = 0, rest = index; j < dimension; j++, rest = Math.floor(rest / side)) {
      standard.values[at++] = spacing * ((rest % side) - (side - 1) / 2);
    }
  }
  return { standard, spacing };
}

/** Only the lower triangle, which is all that a Cholesky factorisation reads. */
function gram({ rows, columns, values }: Matrix, kernel: (gap: number) => number): Matrix {
  const matrix = zeros(rows, rows);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k <= i; k++) {
      let product = 1;
      for (let j = 0; j < columns; j++) product *= kernel(values[i * columns + j] - values[k * columns + j]);
      matrix.values[i * rows + k] = product;
    }
  }
  return matrix;
}

import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { OptionError } from "../../errors/option-error.ts";
import { type Bounds, freePoints } from "../../numerics/bijection.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { uniformBox } from "../../numerics/distributions/uniform-box.ts";
import { fromRows, gatherRows, type Matrix, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { spacedIndices } from "../../numerics/spans.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import type { Context } from "../../samplers/stage.ts";
import type { Space } from "../../targets/contract.ts";
import { count, positive } from "../../targets/definition.ts";

const range = z.tuple([z.number(), z.number()]).refine(([low, high]) => low < high, "Expected [low, high].");

export const startOptions = z.strictObject({
  proposals: count.default(100).describe("The number of proposals, N"),
  start: z
    .union([
      z.enum(["posterior", "prior"]),
      z.strictObject({
        box: z.union([range, z.array(range).min(1)]).describe("[low, high], or one for each coordinate"),
      }),
      z.strictObject({ centres: z.array(z.array(z.number())).min(1).describe("One point for each proposal") }),
    ])
    .default("posterior")
    .describe("The first centres: the sampler's draws, the prior's, uniform draws in a `box`, or given `centres`"),
  scale: positive
    .optional()
    .describe("The proposals' standard deviation. By default their covariance follows that of the start"),
  coordinates: coordinatesOption,
});

type StartOptions = z.output<typeof startOptions>;
export type StartNeed = "posteriorDraws" | "samplePrior";

/** Draws a dimension, beyond the centres, from which the covariance of a prior or a box is taken. */
const DRAWS_FOR_SHAPE = 100;

export function startNeeds({ start }: Pick<StartOptions, "start">): StartNeed[] {
  if (start === "posterior") return ["posteriorDraws"];
  return start === "prior" ? ["samplePrior"] : [];
}

export function checkStart({ start, proposals, scale }: StartOptions, { dimension, bounds }: Space): void {
  if (typeof start === "string") return;
  const isInside = (x: number, j: number): boolean => !bounds || (x >= bounds[j][0] && x <= bounds[j][1]);
  if ("box" in start) {
    const box = rangesOf(start.box, dimension);
    if (box.length !== dimension) throw new OptionError(["start", "box"], `Expected one range or ${dimension}.`);
    if (box.every((ends, j) => ends.every((end) => isInside(end, j)))) return;
    throw new OptionError(["start", "box"], "The box reaches beyond the target's bounds.");
  }
  if (start.centres.length !== proposals) {
    throw new OptionError(
      ["start", "centres"],
      `Expected ${proposals} centres, but there are ${start.centres.length}.`,
    );
  }
  if (!start.centres.every((centre) => centre.length === dimension && centre.every(isInside))) {
    throw new OptionError(["start", "centres"], `Each centre needs ${dimension} coordinates, within any bounds.`);
  }
  if (scale === undefined) throw new OptionError(["scale"], "Given centres need a scale.");
}

/**
 * Equal proposals in the chosen coordinates. A start is given in the target's own, and the scale in the chosen ones.
 * Without a scale, the covariance is `inflation` times that of the distribution that the centres come from.
 */
export function firstProposals(context: Context<StartNeed>, options: StartOptions, inflation: number): GaussianMixture {
  const { proposals, scale } = options;
  const bijection = bijectionFor(context.target, options.coordinates);
  const spare = scale === undefined ? DRAWS_FOR_SHAPE * context.target.dimension : 0;
  const original = candidates(context, options.start, proposals + spare);
  const points = freePoints(original, bijection);
  if (!points.values.every(Number.isFinite)) throw new Failure("not-finite", "A first centre is on or beyond a bound.");
  const evenly = spacedIndices(points.rows, proposals, 0.5);
  const shape = (): Ellipsoid => {
    const fitted = Ellipsoid.fit(points);
    return new Ellipsoid(fitted.centre, scaled(fitted.scale, inflation));
  };
  return new GaussianMixture(gatherRows(points, evenly), scale ?? shape());
}

function candidates(context: Context<StartNeed>, start: StartOptions["start"], size: number): Matrix {
  const { target, rng } = context;
  if (start === "posterior") return context.draws.points;
  if (start === "prior") return target.samplePrior(rng, size);
  return "box" in start ? uniformBox(rangesOf(start.box, target.dimension)).sample(rng, size) : fromRows(start.centres);
}

function rangesOf(box: Bounds[number] | Bounds, dimension: number): Bounds {
  return typeof box[0] === "number" ? new Array(dimension).fill(box) : (box as Bounds);
}

import { z } from "zod";
import { boundsBijection, mapped } from "../../numerics/bijection.ts";
import { evaluate } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { gatherColumns, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { add } from "../../numerics/linear-algebra/vector.ts";
import { positions } from "../../numerics/spans.ts";
import { coordinatesOption } from "../../samplers/coordinates.ts";
import type { Draws, DrawsWithLikelihood } from "../../samplers/draws.ts";
import { squaredRadiusOf } from "../../samplers/location-scale/normal-approximation.ts";
import { averagedDraws, fittedDraws, splitOption } from "../../samplers/split.ts";
import { type Context, defineStage } from "../../samplers/stage.ts";
import { batchedReciprocal, batchesOption } from "../batches.ts";
import { defineEstimator } from "../contract.ts";
import { logMean, reciprocal } from "../log-mean.ts";
import { weightOptions } from "../reciprocal/gelfand-dey.ts";

/** Equation 3, with the weight f(parameters) × p(states | parameters), so that the prior of the states cancels. */
export const gelfandDeyComplete = defineEstimator({
  id: "gelfand-dey-complete",
  summary: "Gelfand-Dey on the likelihood given the states; far too high, with a small reported error",
  citation: "Chan and Grant (2015), Economics Letters 131",
  options: z.strictObject({
    mass: weightOptions.mass,
    split: splitOption.default(true),
    coordinates: coordinatesOption,
    batches: batchesOption,
  }),
  needs: ["drawBlocks", "latentStates"],
  needsFor: ({ split }) => (split === "another-chain" ? ["otherDraws" as const] : []),
  limit: "Above log Z at any practical size: over the states it is a harmonic mean",
  example: {
    target: {
      use: "unobserved-components",
      data: { inline: { y: [1, -1, 0.5] } },
      ratio: 0.05,
      initialRatio: 0.05,
      states: "sampled",
    },
  },
  run(context, { mass, split, coordinates, batches }) {
    const draws = context.shared(parameterDraws, { coordinates });
    const other = context.otherDraws as DrawsWithLikelihood | undefined;
    const otherDraws = other ? withoutStates(context, [other], coordinates) : draws;
    const normal = new Gaussian(Ellipsoid.fit(fittedDraws({ draws, otherDraws }, split).points));
    const averaged = averagedDraws(draws, split);
    const [limit, logPeak] = [squaredRadiusOf(mass, normal.dimension), normal.logPeak - Math.log(mass)];
    const terms = normal.shape.squaredRadii(averaged.points);
    for (let i = 0; i < terms.length; i++)
      terms[i] = terms[i] < limit ? logPeak - terms[i] / 2 - averaged.logDensity[i] : -Infinity;
    return { logZ: batches ? batchedReciprocal(terms, batches) : reciprocal(logMean(terms, averaged)) };
  },
});

const parameterDraws = defineStage({
  id: "parameter-draws",
  per: "repetition",
  options: z.strictObject({ coordinates: coordinatesOption }),
  needs: ["drawBlocks", "latentStates"],
  run: (context, { coordinates }) => withoutStates(context, context.drawBlocks(), coordinates),
});

/** Keeps of each draw its parameters, and their prior times the likelihood given the states. */
function withoutStates(
  { target: { bounds, latentStates }, sampleSize }: Context<"latentStates">,
  blocks: Iterable<DrawsWithLikelihood>,
  coordinates: z.output<typeof coordinatesOption>,
): Draws {
  const { parameters, logParameterPrior } = latentStates;
  const bijection = coordinates !== "original" && bounds && boundsBijection(bounds.slice(0, parameters));
  const [points, logDensity] = [zeros(sampleSize, parameters), new Float64Array(sampleSize)];
  let [filled, chains]: [number, Draws["chains"]] = [0, undefined];
  for (const block of blocks) {
    const given = gatherColumns(block.points, positions(parameters));
    const free = bijection ? mapped(bijection.free, given) : undefined;
    const logKernel = add(block.logLikelihood, evaluate(logParameterPrior, given));
    points.values.set((free?.points ?? given).values, filled * parameters);
    logDensity.set(free ? add(logKernel, free.logJacobian) : logKernel, filled);
    [filled, chains] = [filled + given.rows, block.chains];
  }
  return { points, logDensity, chains };
}

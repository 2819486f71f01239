import { z } from "zod";
import { atOption } from "../../errors/option-error.ts";
import { rowRange, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { addToRows } from "../../numerics/linear-algebra/vector.ts";
import { steadyFilter } from "../../numerics/state-space/steady-filter.ts";
import { defineTarget } from "../contract.ts";
import { count, positive } from "../definition.ts";
import { boundedPrior, withinBounds } from "./bounded-prior.ts";
import { periodOf, periodOptions, quarterlyData } from "./quarterly-data.ts";
import { PARAMETER_NAMES, PLAIN_PARAMETERS, readParameters, valuesOf } from "./smets-wouters-parameters.ts";
import { smetsWoutersSystem } from "./smets-wouters-system.ts";

/** Searches start this share of the way from the given mode to a prior draw. From the draw itself they take minutes. */
const START_SPREAD = 0.1;

export const smetsWouters = defineTarget({
  id: "smets-wouters",
  summary: "The 36 parameters of a medium-scale DSGE model of seven quarterly series",
  citation: "Smets and Wouters (2007), American Economic Review 97",
  options: z.strictObject({
    ...periodOptions,
    presample: count.default(4).describe("The quarters before `from` on which the likelihood is conditional"),
    initialVariance: positive.default(10).describe("Of each state, in the first quarter of the presample"),
    priors: z
      .strictObject({
        file: z.string().min(1).describe("A table with the columns parameter, family, mean, sd, lower, upper and mode"),
      })
      .nullish()
      .describe("Without it, the priors are plain ones"),
    estimated: z
      .array(z.enum(PARAMETER_NAMES))
      .min(1)
      .optional()
      .describe(
        "The parameters, in the order of the priors; by default all. The rest stay at their `mode`, or plain mean",
      ),
    renormalise: z
      .boolean()
      .default(true)
      .describe("With false, Z is Dynare's: the likelihood is multiplied by the prior mass that the bounds keep"),
  }),
  examples: [{ data: { simulate: { rows: 2 } }, presample: 1, estimated: ["lbar"] }],
  build({ data, presample, initialVariance, priors, estimated, renormalise, ...period }, context) {
    const quarters = quarterlyData(data, context);
    const [start, end] = periodOf(quarters, period, presample);
    const rows = priors ? atOption(["priors"], () => readParameters(context.table(priors.file))) : PLAIN_PARAMETERS;
    const free = rows.filter(({ parameter }) => estimated?.includes(parameter) ?? true);
    const prior = atOption(["priors"], () => boundedPrior(free));
    const parameters = valuesOf(rows);
    const centre = Float64Array.from(free, ({ value }) => value);

    const { system, update } = smetsWoutersSystem(initialVariance);
    // The first quarter's observations start independent of its states, so they say nothing of them.
    const filter = steadyFilter(system, rowRange(quarters.series, start - presample + 1, end), presample - 1);
    // A prior that fell short of one would give methods that start from its draws another Z than the rest.
    const logShortfall = renormalise ? 0 : prior.logMass;
    return {
      dimension: prior.dimension,
      bounds: prior.bounds,
      observations: rowRange(quarters.series, start, end).values,
      logPrior: prior.logPrior,
      samplePrior: prior.samplePrior,
      sampleStart(rng, size) {
        const points = scaled(prior.samplePrior(rng, size), START_SPREAD);
        addToRows(points, centre, 1 - START_SPREAD);
        return points;
      },
      logLikelihood: withinBounds(prior.bounds, (values, at) => {
        for (let j = 0; j < free.length; j++) parameters[free[j].parameter] = values[at + j];
        return update(parameters) ? filter() + logShortfall : -Infinity;
      }),
    };
  },
});

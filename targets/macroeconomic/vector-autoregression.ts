import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { gatherColumns, type Matrix, row, rowRange } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import { positions } from "../../numerics/spans.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { conjugateDensities } from "../conjugate.ts";
import { defineTarget, exactly } from "../contract.ts";
import { count } from "../definition.ts";
import { coefficientAndVarianceBounds } from "../regression/unknown-variance.ts";
import { dummyObservations, dummyWeightsOption } from "./dummy-observations.ts";
import { periodOf, periodOptions, quarterlyData, SERIES } from "./quarterly-data.ts";
import { type Belief, beliefAfter } from "./recursive-system.ts";
import { GROWTH_RATES } from "./smets-wouters-system.ts";

export const vectorAutoregression = defineTarget({
  id: "vector-autoregression",
  summary: "A conjugate VAR of the Smets-Wouters series, with a prior from a training sample and dummy rows",
  citation: "Sims and Zha (1998), International Economic Review 39",
  options: z.strictObject({
    ...periodOptions,
    series: z
      .array(z.enum(SERIES))
      .min(1)
      .default([...SERIES])
      .describe("Those to model"),
    order: count.max(12).default(1).describe("The number of lags"),
    training: count.default(40).describe("The quarters before `from` that make the prior; their lags come before them"),
    cumulate: z.boolean().default(true).describe("Cumulate the four growth rates, from the first row of the data"),
    dummies: z
      .union([z.literal(false), dummyWeightsOption])
      .prefault({})
      .describe("The weights of the dummy observations, or false for the training sample alone"),
  }),
  examples: [{ series: ["inflation"], data: { simulate: { rows: 50 } } }],
  build({ data, series: names, order: lags, training, cumulate, dummies, ...period }, context) {
    const quarters = quarterlyData(data, context);
    const [start, end] = periodOf(quarters, period, training + lags);
    const chosen = names.map((name) => SERIES.indexOf(name));
    const series = gatherColumns(cumulate ? cumulated(quarters.series) : quarters.series, chosen);
    const first = start - training;
    const rowsUpTo = (last: number, order: number): Float64Array[] =>
      positions(last - first, first).map((t) =>
        concatenate([...positions(order, 1).map((lag) => row(series, t - lag)), [1], row(series, t)]),
      );
    const dummyRows = (): Float64Array[] => {
      if (!dummies) return [];
      const deviations = proper(rowsUpTo(start, 1), names.length).residualSquares.map((squares) =>
        Math.sqrt(squares / training),
      );
      return dummyObservations(dummies, lags, deviations, columnMeans(rowRange(series, first - lags, first)));
    };
    const [prior, posterior] = [start, end].map((last) =>
      proper([...dummyRows(), ...rowsUpTo(last, lags)], names.length),
    );
    const logZ = posterior.logIntegral - prior.logIntegral;
    return {
      ...conjugateDensities(prior.distribution(), posterior.distribution(), logZ),
      bounds: names.flatMap((_, equation) => coefficientAndVarianceBounds(names.length * lags + 1 + equation)),
      // Given the past, levels and growth rates differ by a shift, so they have the same density.
      observations: gatherColumns(rowRange(quarters.series, start, end), chosen).values,
      truth: () => exactly({ logZ }),
    };
  },
});

function proper(rows: readonly Float64Array[], responses: number): Belief {
  const belief = beliefAfter(rows, responses);
  if (belief) return belief;
  throw new OptionError(["training"], "These quarters are too few, or too collinear, to make the prior proper.");
}

function cumulated(series: Matrix): Matrix {
  const values = series.values.slice();
  for (let at = series.columns; at < values.length; at++)
    if (at % series.columns < GROWTH_RATES) values[at] += values[at - series.columns];
  return { ...series, values };
}

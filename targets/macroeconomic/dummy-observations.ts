import { z } from "zod";
import { concatenate, times } from "../../numerics/linear-algebra/vector.ts";
import { positions } from "../../numerics/spans.ts";
import { positive } from "../definition.ts";

export const dummyWeightsOption = z.strictObject({
  tightness: positive.default(10).describe("Of the belief that each series is a random walk"),
  decay: positive.default(1).describe("The power of the lag by which that tightens"),
  coPersistence: positive.default(5).describe("Of the belief that the series stay where they all have been"),
  ownPersistence: positive.default(2).describe("Of the belief that each does so on its own"),
});

export type DummyWeights = z.output<typeof dummyWeightsOption>;

/**
 * The prior of Sims and Zha (1998) as rows of data: the lags, a constant and the responses. `deviations` are those of
 * each series' residuals, and `levels` their initial means.
 */
export function dummyObservations(
  { tightness, decay, coPersistence, ownPersistence }: DummyWeights,
  lags: number,
  deviations: Float64Array,
  levels: Float64Array,
): Float64Array[] {
  const none = new Float64Array(levels.length);
  const rowOf = (atLag: (lag: number) => Float64Array, constant: number, responses: Float64Array): Float64Array =>
    concatenate([...positions(lags, 1).map(atLag), [constant], responses]);
  const eachAlone = (values: Float64Array): Float64Array[] =>
    Array.from(values, (value, series) => none.map((_, j) => (j === series ? value : 0)));
  const steady = (values: Float64Array, constant: number): Float64Array => rowOf(() => values, constant, values);
  return [
    ...positions(lags, 1).flatMap((lag) =>
      eachAlone(times(deviations, tightness * lag ** decay)).map((values) =>
        rowOf((each) => (each === lag ? values : none), 0, lag === 1 ? values : none),
      ),
    ),
    ...eachAlone(deviations).map((values) => rowOf(() => none, 0, values)),
    steady(times(levels, coPersistence), coPersistence),
    ...eachAlone(times(levels, ownPersistence)).map((values) => steady(values, 0)),
  ];
}

import type { EstimatorDefinition } from "../../estimators/contract.ts";
import { gradientAt, type LogDensity } from "../../numerics/density.ts";
import { asRow, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { Draws } from "../../samplers/draws.ts";
import type { Target } from "../../targets/contract.ts";
import { isList } from "../repetition/flatten.ts";
import { notFinite } from "./guarded-target.ts";
import { pointAt, pointsOf } from "./points.ts";

export type RunContext = Parameters<EstimatorDefinition["run"]>[0];

type Points = Matrix | ArrayLike<number>;

/** What a user's estimator gets: its own copy of all that variants share, and a target that also takes single points. */
export function userContext(context: RunContext): RunContext {
  return Object.assign(withOwnCopies(context), { target: inBothForms(context.target) });
}

/** Sorting the shared draws in place would change what every later variant sees. */
export function withOwnCopies(context: RunContext): RunContext {
  const { draws, tempered, truth } = context;
  return {
    ...context,
    draws: draws && ownCopy(draws),
    tempered: tempered && ((temperatures) => tempered(temperatures).map(ownCopy)),
    truth: truth && structuredClone(truth),
  };
}

function ownCopy<Kind extends Draws>(draws: Kind): Kind {
  const copy = structuredClone(draws);
  const point = (index: number): number[] => {
    if (Number.isInteger(index) && index >= 0 && index < copy.points.rows) return pointAt(copy.points, index);
    throw new RangeError(`The draws count from 0 to ${copy.points.rows - 1}, so there is no draw ${index}.`);
  };
  return { ...copy, count: copy.points.rows, point };
}

function inBothForms(target: Target): RunContext["target"] {
  const { dimension, gradient, hessian, samplePrior, samplePosterior, sampleTempered } = target;
  const batchOf = (name: string, given: Points): Matrix => {
    const points = isList(given) ? asRow(Float64Array.from(given as ArrayLike<number>)) : (given as Matrix);
    if (points?.columns === dimension && points.values?.length === points.rows * dimension) return points;
    throw new TypeError(`${name} takes a list of numbers of length ${dimension}, or a matrix with such rows.`);
  };
  const density = (name: string, logDensity: LogDensity) => (given: Points, out?: Float64Array) => {
    const points = batchOf(name, given);
    const values = new Float64Array(points.rows);
    logDensity(points, values);
    const wrong = values.findIndex((value) => !(value < Infinity));
    if (wrong >= 0) throw notFinite(name, values[wrong], points, wrong);
    // `points.map(target.logDensity)` passes an index in the place of `out`.
    if (isList(given)) return values[0];
    out?.set(values);
    return values;
  };
  const sample = (draw: (rng: Random, count: number) => Matrix) => (rng: Random, count?: number) => {
    if (typeof rng?.uniform !== "function") throw new TypeError("To draw from the target, pass it rng.");
    return count === undefined ? pointAt(draw(rng, 1), 0) : draw(rng, count);
  };
  const functions = {
    logDensity: target.logDensity && density("logDensity", target.logDensity),
    logPrior: target.logPrior && density("logPrior", target.logPrior),
    logLikelihood: target.logLikelihood && density("logLikelihood", target.logLikelihood),
    samplePrior: samplePrior && sample(samplePrior),
    samplePosterior: samplePosterior && sample(samplePosterior),
    sampleTempered:
      sampleTempered &&
      ((rng: Random, ...rest: [temperature: number] | [count: number, temperature: number]) =>
        rest.length === 1 ? pointAt(sampleTempered(rng, 1, rest[0]), 0) : sampleTempered(rng, ...rest)),
    gradient:
      gradient &&
      ((given: Points, out?: Matrix) => {
        const slopes = gradientAt(gradient, batchOf("gradient", given));
        if (isList(given)) return pointAt(slopes, 0);
        out?.values.set(slopes.values);
        return slopes;
      }),
    hessian:
      hessian &&
      ((point: ArrayLike<number>) => {
        const curvature = structuredClone(hessian(batchOf("hessian", point).values));
        return Array.isArray(point) ? pointsOf(curvature) : curvature;
      }),
  };
  const bounds = target.bounds?.map(([low, high]) => [low, high]);
  // A spread that adds keys makes V8 build new shapes at every call, which took half of a trivial repetition.
  return Object.assign({}, target, functions, { bounds }) as unknown as RunContext["target"];
}

import type { Gradient } from "../../numerics/density.ts";
import type { Sample } from "../../numerics/distributions/distribution.ts";
import type { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { type Matrix, row } from "../../numerics/linear-algebra/matrix.ts";
import { exactly, type Meter, type Target, type Truth } from "../contract.ts";
import { gaussianModel } from "../gaussian/gaussian-model.ts";

declare module "../contract.ts" {
  interface Capabilities {
    /** Integrals that have something in common, each under a distribution of its own. Their truth is `integral`. */
    readonly relatedTasks: RelatedTasks;
  }
}

export interface RelatedTasks {
  /** Each is positive on all of space, so that Stein's identity holds. */
  readonly distributions: readonly { readonly sample: Sample; readonly score: Gradient }[];
  readonly tasks: readonly RelatedTask[];
}

interface RelatedTask {
  /** A position in `distributions`. */
  readonly distribution: number;
  /** A point costs one density. */
  at(points: Matrix): Float64Array;
}

interface NormalTask {
  readonly normal: Gaussian;
  readonly integrand: (point: Float64Array) => number;
}

/** Related tasks under normal distributions. To other methods, the target is the distribution of the last task. */
export function normalTasks(tasks: readonly NormalTask[], meter: Meter, integral: () => Truth): Target {
  const normals = [...new Set(tasks.map(({ normal }) => normal))];
  const { normal: last } = tasks[tasks.length - 1];
  return {
    dimension: last.dimension,
    logDensity: last.logDensity,
    samplePosterior: last.sample,
    gradient: scoreOf(last),
    relatedTasks: {
      distributions: normals.map((normal) => ({ sample: normal.sample, score: charged(scoreOf(normal), meter) })),
      tasks: tasks.map(({ normal, integrand }) => ({
        distribution: normals.indexOf(normal),
        at(points) {
          meter.densities += points.rows;
          return Float64Array.from({ length: points.rows }, (_, index) => integrand(row(points, index)));
        },
      })),
    },
    truth: () => ({
      ...exactly({ logZ: 0, mean: last.moment("mean"), secondMoment: last.moment("secondMoment") }),
      integral: integral(),
    }),
  };
}

function scoreOf(normal: Gaussian): Gradient {
  return gaussianModel(normal, normal, 0).gradient as Gradient;
}

function charged(score: Gradient, meter: Meter): Gradient {
  return (points, out) => {
    meter.gradients += points.rows;
    score(points, out);
  };
}

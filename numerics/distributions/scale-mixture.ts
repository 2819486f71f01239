import { scaled } from "../linear-algebra/matrix.ts";
import { add } from "../linear-algebra/vector.ts";
import { logSumExp } from "../log-space.ts";
import { pick } from "../random/resampling.ts";
import { LOG_TWO_PI } from "../special-functions.ts";
import type { Distribution } from "./distribution.ts";
import type { Ellipsoid } from "./ellipsoid.ts";
import { Gaussian } from "./gaussian.ts";

export interface Component {
  readonly weight: number;
  readonly normal: Gaussian;
}

export interface NormalMixture extends Distribution {
  readonly components: readonly Component[];
}

/** The normals that a distribution is made of, if it is one or a mixture of them. */
export function normalComponents(distribution: Distribution | NormalMixture): readonly Component[] | undefined {
  if (distribution instanceof Gaussian) return [{ weight: 1, normal: distribution }];
  return "components" in distribution ? distribution.components : undefined;
}

/** log N(x; centre, g × scale), at a point x with this squared radius in `shape`. */
export function logScaledNormal(shape: Ellipsoid, squaredRadius: number, g: number, logG = Math.log(g)): number {
  return -0.5 * (shape.dimension * (LOG_TWO_PI + logG) + shape.logDeterminant + squaredRadius / g);
}

/** Σ w N(centre, g × scale), over the given g. The weights sum to one. */
export function scaleMixture(shape: Ellipsoid, scales: Float64Array, weights: Float64Array): NormalMixture {
  const components = Array.from(scales, (g, k) => ({
    weight: weights[k],
    normal: Gaussian.of(shape.centre, scaled(shape.scale, g)),
  }));
  const logPeaks = scales.map((g, k) => Math.log(weights[k]) + logScaledNormal(shape, 0, g));
  return {
    dimension: shape.dimension,
    components,
    sample: (rng, count) => shape.sample(rng, count, () => Math.sqrt(scales[pick(weights, rng)])),
    logDensity(points, out) {
      const terms = new Float64Array(scales.length);
      shape.squaredRadii(points, out);
      for (let index = 0; index < out.length; index++) {
        for (let k = 0; k < terms.length; k++) terms[k] = logPeaks[k] - out[index] / (2 * scales[k]);
        out[index] = logSumExp(terms);
      }
    },
    moment: (moment) =>
      components.reduce<Float64Array>(
        (total, { weight, normal }) => add(total, normal.moment(moment), weight),
        new Float64Array(shape.dimension),
      ),
  };
}

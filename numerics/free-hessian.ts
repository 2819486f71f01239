import { type Bijection, freeDensity, mapped } from "./bijection.ts";
import { type Gradient, gradientAt, type Hessian, rowByRow } from "./density.ts";
import { asRow, identity } from "./linear-algebra/matrix.ts";
import { apply, dot, subtract } from "./linear-algebra/vector.ts";
import { differenceHessian } from "./optimisation/differences.ts";

/**
 * The Hessian of `freeDensity`. The target's second-order expansion has the same one, so the differences are taken of
 * that, and a point costs one gradient and one Hessian of the target.
 */
export function freeHessian(gradient: Gradient, hessian: Hessian, bijection: Bijection | undefined): Hessian {
  if (!bijection) return hessian;
  return (free) => {
    const { points } = mapped(bijection.constrain, asRow(free));
    const [slope, curvature] = [gradientAt(gradient, points), hessian(points.values)];
    const expansion = rowByRow((point) => {
      const offset = subtract(point, points.values);
      return dot(offset, slope.values) + dot(offset, apply(curvature, offset)) / 2;
    });
    return differenceHessian(freeDensity(expansion, bijection), free, identity(free.length));
  };
}

import { type Bijection, constrainedPoints, mapped } from "./bijection.ts";
import { type Gradient, gradientAt } from "./density.ts";
import { row } from "./linear-algebra/matrix.ts";
import { dot, subtract } from "./linear-algebra/vector.ts";

const STEP = 1e-5;

/** The gradient of `freeDensity`. The chain rule takes central differences of the bijection, never of the target. */
export function freeGradient(gradient: Gradient, bijection: Bijection | undefined): Gradient {
  if (!bijection) return gradient;
  return (free, out) => {
    const { rows, columns } = free;
    const slopes = gradientAt(gradient, constrainedPoints(free, bijection));
    for (let j = 0; j < columns; j++) {
      const [above, below] = [STEP, -STEP].map((step) =>
        mapped(bijection.constrain, {
          ...free,
          values: free.values.map((x, at) => (at % columns === j ? x + step : x)),
        }),
      );
      const change = { ...free, values: subtract(above.points.values, below.points.values) };
      for (let i = 0; i < rows; i++) {
        const rise = dot(row(slopes, i), row(change, i)) + above.logJacobian[i] - below.logJacobian[i];
        out.values[i * columns + j] = rise / (2 * STEP);
      }
    }
  };
}

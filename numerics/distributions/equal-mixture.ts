import { evaluate } from "../density.ts";
import { zeros } from "../linear-algebra/matrix.ts";
import { logAddExp } from "../log-space.ts";
import type { Distribution } from "./distribution.ts";

/** Each of the distributions with equal probability. */
export function equalMixture(parts: readonly Distribution[]): Distribution {
  if (parts.length === 1) return parts[0];
  const { dimension } = parts[0];
  return {
    dimension,
    sample(rng, count) {
      const points = zeros(count, dimension);
      for (let index = 0; index < count; index++) {
        points.values.set(parts[rng.integer(parts.length)].sample(rng, 1).values, index * dimension);
      }
      return points;
    },
    logDensity(points, out) {
      out.fill(-Infinity);
      for (const part of parts) {
        const terms = evaluate(part.logDensity, points);
        for (let i = 0; i < out.length; i++) out[i] = logAddExp(out[i], terms[i] - Math.log(parts.length));
      }
    },
  };
}

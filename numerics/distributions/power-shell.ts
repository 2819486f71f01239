import type { Distribution } from "./distribution.ts";
import type { Ellipsoid } from "./ellipsoid.ts";

/** Elliptical, with a radius r between `inner` and `outer` whose density is in proportion to r to the `power` - 1. */
export function powerShell(shape: Ellipsoid, inner: number, outer: number, power: number): Distribution {
  const { dimension } = shape;
  // Radii are taken over the outer one, since their own powers can overflow.
  const hollow = (inner / outer) ** power;
  const logAtOuter = Math.log(power / dimension) - Math.log1p(-hollow) - shape.logVolume(outer * outer);
  return {
    dimension,
    sample: (rng, count) =>
      shape.sample(
        rng,
        count,
        (norm) => (outer * (hollow + (1 - hollow) * rng.uniform()) ** (1 / power)) / Math.sqrt(norm),
      ),
    logDensity(points, out) {
      shape.squaredRadii(points, out);
      for (let index = 0; index < out.length; index++) {
        const radius = Math.sqrt(out[index]);
        out[index] =
          radius >= inner && radius <= outer ? logAtOuter + (power - dimension) * Math.log(radius / outer) : -Infinity;
      }
    },
  };
}

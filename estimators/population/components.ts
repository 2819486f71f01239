import type { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { fromRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";

export function centresOf(proposals: readonly Ellipsoid[]): Matrix {
  return fromRows(proposals.map(({ centre }) => centre));
}

export function equalMixture(proposals: readonly Ellipsoid[]): GaussianMixture {
  return new GaussianMixture(centresOf(proposals), proposals);
}

export function componentsOf(mixture: GaussianMixture): Ellipsoid[] {
  return Array.from(mixture.weights, (_, index) => mixture.component(index));
}

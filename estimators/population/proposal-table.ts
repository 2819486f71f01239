import type { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { diagonalOf } from "../../numerics/linear-algebra/matrix.ts";
import { componentsOf } from "./components.ts";

/** A row for each proposal: `mean1`, `sd1`, `mean2` and so on, and the `correlation` of the first two coordinates. */
export function proposalTable(proposals: GaussianMixture): Record<string, number>[] {
  return componentsOf(proposals).map(({ centre, scale }, index) => {
    const deviations = diagonalOf(scale).map(Math.sqrt);
    const entries: Record<string, number> = { proposal: index + 1 };
    for (const [j, deviation] of deviations.entries()) {
      entries[`mean${j + 1}`] = centre[j];
      entries[`sd${j + 1}`] = deviation;
    }
    if (centre.length > 1) entries.correlation = scale.values[1] / deviations[0] / deviations[1];
    return entries;
  });
}

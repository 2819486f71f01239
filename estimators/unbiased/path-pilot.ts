import { freePoints } from "../../numerics/bijection.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { asRow, fromRows, plus } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { mean, sum } from "../../numerics/statistics/moments.ts";
import type { ChainState } from "../../samplers/coupled/kernel.ts";
import { unbiasedAverage } from "../../samplers/coupled/unbiased-average.ts";
import { defineStage } from "../../samplers/stage.ts";
import type { Space } from "../../targets/contract.ts";
import { type Tuning, tuneLengths } from "./lengths.ts";
import { heldOutOf, type PathOptions, pathNeeds, pathOptions } from "./path-options.ts";
import { pathOf } from "./paths.ts";
import { GRIDS, TemperatureProposal, trapezia } from "./temperature-proposal.ts";

interface PathTuning extends Pick<Tuning, "steps" | "pilotSteps"> {
  readonly nodes: readonly (Tuning & { readonly temperature: number; readonly height: number })[];
  /** The normal fitted at each node, if any is. */
  readonly fitted: readonly Ellipsoid[];
  /** What is taken out of every slope, and added back to the estimate. */
  readonly baseline: number;
  readonly proposal: TemperatureProposal;
}

const MOST_SLOPE_PILOTS = 20;
/** Of a budget. */
const SLOPE_PILOT_SHARE = 0.15;

/** The tuning of Rischard, Jacob and Pillai (2018), section 2.4.3. No replicate reuses its draws, so it brings no bias. */
export const pathPilot = defineStage({
  id: "path-pilot",
  per: "cell",
  options: pathOptions,
  needs: [],
  needsFor: pathNeeds,
  prefers: ["validationTempering"],
  run(context, options): PathTuning {
    const { target, rng } = context;
    const [path, grid] = [pathOf(context, options, heldOutOf(options)), gridOf(options)];
    const kernels = grid.map((temperature) => path.at(temperature));
    const tunings = tuneLengths(
      kernels.map((kernel) => () => kernel),
      options,
      rng,
    );
    const affordable = (SLOPE_PILOT_SHARE * (options.evaluations ?? Infinity)) / sum(tunings.map(({ steps }) => steps));
    const { slopePilots = Math.min(MOST_SLOPE_PILOTS, Math.ceil(affordable)), mostSteps } = options;
    let pilotSteps = sum(tunings.map((tuning) => tuning.pilotSteps));
    const replicatesAt = (node: number, integrand: (state: ChainState) => ArrayLike<number>): (readonly number[])[] =>
      Array.from({ length: slopePilots }, () => {
        const { value, steps } = unbiasedAverage(kernels[node], integrand, { ...tunings[node], mostSteps }, rng);
        pilotSteps += steps;
        return value;
      });

    const fitted = options.refit ? grid.map((_, node) => normalFrom(replicatesAt(node, moments(target)), target)) : [];
    for (const [node, normal] of fitted.entries()) kernels[node] = path.at(grid[node], normal);

    const isTuned = options.temperatureProposal === "tuned";
    const slopes = grid.map((_, node) => (isTuned ? replicatesAt(node, ({ slope }) => [slope]).flat() : [0]));
    const baseline = options.centre ? sum(trapezia(grid, slopes.map(mean))) : 0;
    const heights = slopes.map((values) => Math.sqrt(mean(values.map((slope) => (slope - baseline) ** 2))));
    const proposal = new TemperatureProposal(grid, heights);
    const nodes = tunings.map((tuning, node) => ({ ...tuning, temperature: grid[node], height: heights[node] }));
    return { nodes, fitted, baseline, proposal, pilotSteps, steps: proposal.meanOf(nodes.map(({ steps }) => steps)) };
  },
});

/** On leaving the prior, the slope changes fastest near 0. */
function gridOf({ ladder, path, validation }: PathOptions): readonly number[] {
  const leavesPrior = path === "geometric" || (path === "covariate-scaling" && !validation);
  return Array.isArray(ladder) ? ladder : GRIDS[ladder ?? (leavesPrior ? "logarithmic" : "uniform")];
}

/** The unconstrained coordinates, and then all their products. */
function moments({ bijection }: Space): (state: ChainState) => Float64Array {
  return ({ point }) => {
    const free = freePoints(asRow(point), bijection).values;
    return concatenate([free, ...Array.from(free, (entry) => free.map((other) => entry * other))]);
  };
}

function normalFrom(replicates: readonly (readonly number[])[], { dimension }: Space): Ellipsoid {
  const means = columnMeans(fromRows(replicates));
  const centre = means.slice(0, dimension);
  const products = { rows: dimension, columns: dimension, values: means.slice(dimension) };
  return new Ellipsoid(centre, plus(products, scatter(asRow(centre)), -1));
}

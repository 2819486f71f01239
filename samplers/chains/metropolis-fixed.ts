import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { freePoints } from "../../numerics/bijection.ts";
import { inverse } from "../../numerics/linear-algebra/cholesky.ts";
import { asRow, diagonal, diagonalOf, fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { findMode } from "../../numerics/optimisation/mode.ts";
import type { Random } from "../../numerics/random/random.ts";
import { countFromZero, perCoordinate, positive, spread } from "../../targets/definition.ts";
import { defineSampler } from "../contract.ts";
import type { Draws } from "../draws.ts";
import { startingPoint } from "../starting-points.ts";
import { freeTemperedDensity, temperedDensity } from "../tempered-density.ts";
import { chainOptions, spendSteps } from "./chain-options.ts";
import type { Startable } from "./initial-state.ts";
import { bestScale, RandomWalk } from "./random-walk.ts";
import { recordDraws } from "./record.ts";

const options = chainOptions.pick({ draws: true, chains: true, thin: true }).extend({
  warmUp: countFromZero.default(1000).describe("The steps of each chain that are discarded"),
  start: perCoordinate(z.number()).optional().describe("Where the search for the mode starts; by default at random"),
  correlated: z
    .boolean()
    .default(true)
    .describe("Step with the covariance that the curvature gives, and not with its conditional deviations alone"),
  relativeScale: positive.optional().describe("A factor on the steps; by default 2.38 over the root of the dimension"),
});

/** For experiments about what a given, perhaps poor, chain does to an estimator. */
export const metropolisFixed = defineSampler({
  id: "metropolis-fixed",
  summary: "Random-walk Metropolis from a mode, with steps that are set by the curvature there and never tuned",
  citation: "Tierney (1994), Annals of Statistics 22",
  options,
  needs: () => ["logDensity"],
  prefers: ["sampleStart", "samplePrior"],
  budget: spendSteps,
  run: ({ target, temperatures, rng }, settings) =>
    temperatures.map((temperature) => runChains(target, temperature, rng, settings)),
});

function runChains(target: Startable, temperature: number, rng: Random, settings: z.output<typeof options>): Draws {
  const { bijection, dimension } = target;
  const logDensity = freeTemperedDensity(target, temperature);
  const start =
    settings.start === undefined
      ? startingPoint(target, bijection, logDensity, rng)
      : freePoints(asRow(spread(settings.start, dimension, "start")), bijection).values;
  const { converged, shape } = findMode({ logDensity }, start);
  if (!converged || !shape) throw new Failure("not-converged", "No mode was found to set the steps by.");

  const conditional = diagonalOf(inverse(shape.factor)).map((precision) => precision ** -0.5);
  const factor = settings.correlated ? shape.factor : diagonal(conditional);
  const walk = new RandomWalk(
    temperedDensity(target, temperature),
    bijection,
    fromRows(Array(settings.chains).fill(shape.centre)),
    factor,
  );
  walk.scales.fill(settings.relativeScale ?? bestScale(dimension));
  for (let step = 0; step < settings.warmUp; step++) walk.step(rng);
  return recordDraws(walk, target, rng, settings)[0];
}

import { z } from "zod";
import { evaluate } from "../../numerics/density.ts";
import type { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import type { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { fromRows, row, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { add } from "../../numerics/linear-algebra/vector.ts";
import { definePreset, positive } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { centresOf, componentsOf, equalMixture } from "./components.ts";
import { ascents, backtrack, curvedAt, type Geometry } from "./geometry.ts";
import { guidedExample, guidedOptions, runGuided } from "./guided.ts";
import { checkPopulation } from "./options.ts";
import { pushOn, repulsionOptions, strengthAt } from "./repulsion.ts";
import { spendOnIterations } from "./sizes.ts";
import { startNeeds } from "./start.ts";

/** The λ of equation 25. */
const PLAIN_STEP = 0.1;

export const gramisOptions = guidedOptions.extend({
  precondition: z
    .boolean()
    .default(true)
    .describe("Multiply the gradient by the covariance, which makes Newton's step"),
  stepSize: positive.optional().describe(`The factor of a full step: 1, or ${PLAIN_STEP} without \`precondition\``),
  backtracking: z
    .boolean()
    .default(true)
    .describe("Halve a step until it does not lower the density. Without this, steps diverge on a narrow target"),
  firstCovariance: z
    .enum(["start", "hessian"])
    .default("start")
    .describe("Whether the first step takes its covariance from the start, or already from the Hessian"),
  ...repulsionOptions.shape,
});

type GramisOptions = z.output<typeof gramisOptions>;

export const gramis = defineEstimator({
  id: "gramis",
  summary: "Gradient-based adaptive importance sampling: Newton steps, covariances from the Hessian, and repulsion",
  citation: "Elvira, Chouzenoux, Akyildiz and Martino (2023), Journal of the Franklin Institute",
  options: gramisOptions,
  needs: ["logDensity", "gradient", "hessian"],
  needsFor: startNeeds,
  example: guidedExample,
  check: checkPopulation,
  // A move takes a gradient, a Hessian, the density where it ends, and that of a trial step. Halvings come on top.
  budget: (evaluations, { start, proposals, drawsEach, backtracking }) =>
    spendOnIterations(evaluations, start, proposals * (drawsEach + 3 + Number(backtracking))),
  run: (context, options) =>
    runGuided(context, options, (geometry, start, iterations) => {
      const path = gramisPath(geometry, start, iterations, options);
      const next = (): GaussianMixture => equalMixture(path.next().value);
      return { first: next(), adapt: next };
    }),
});

export const gapis = definePreset(gramis, {
  id: "gapis",
  summary: "The forerunner of gramis: plain gradient steps, and a repulsion that follows the inverse square law",
  citation: "Elvira, Martino, Luengo and Corander (2015), ICASSP",
  options: { precondition: false, repulsionExponent: 3 },
});

/**
 * The proposals of each iteration, which no draw affects (Elvira et al. 2023, table 2). All move at once, from the old
 * centres. One that would land where the target has no density, as after an overflow, stays where it is.
 */
export function* gramisPath(
  { logDensity, gradient, hessian }: Geometry,
  start: GaussianMixture,
  iterations: number,
  options: GramisOptions,
): Generator<Ellipsoid[], never> {
  const { precondition, stepSize = precondition ? 1 : PLAIN_STEP, backtracking, firstCovariance } = options;
  let proposals = componentsOf(start);
  if (firstCovariance === "hessian") proposals = proposals.map((own) => curvedAt(hessian, own.centre, own));
  let levels = evaluate(logDensity, start.centres);
  for (let iteration = 1; ; iteration++) {
    const steps = scaled(ascents(gradient, proposals, precondition), stepSize);
    const shares = backtracking ? backtrack(logDensity, centresOf(proposals), levels, steps) : undefined;
    const strength = strengthAt(iteration, iterations, options);
    const destinations = proposals.map((own, n, all) =>
      add(add(own.centre, row(steps, n), shares?.[n] ?? 1), pushOn(own, all, strength, options)),
    );
    const reached = evaluate(logDensity, fromRows(destinations));
    proposals = proposals.map((own, n) =>
      Number.isFinite(reached[n]) ? curvedAt(hessian, destinations[n], own) : own,
    );
    levels = levels.map((level, n) => (Number.isFinite(reached[n]) ? reached[n] : level));
    yield proposals;
  }
}

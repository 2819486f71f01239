import type { z } from "zod";
import { identity } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { positive } from "../../targets/definition.ts";
import { defineSampler } from "../contract.ts";
import type { Draws } from "../draws.ts";
import type { View } from "../stage.ts";
import { independentDraws, temperedDensity } from "../tempered-density.ts";
import { chainOptions, spendSteps } from "./chain-options.ts";
import { type Dynamics, HamiltonianWalk } from "./hamiltonian-walk.ts";
import { initialState, type Startable, startOption } from "./initial-state.ts";
import { drawSteps, leapfrogStepsOption, pathCost } from "./leapfrog-steps.ts";
import { recordDraws } from "./record.ts";
import { temperedGradient } from "./tempered-gradient.ts";
import { warmUp } from "./warm-up.ts";

const MOST_STEPS = 200;
/** The cost of a path must be known to meet a budget. */
const STEPS_ON_A_BUDGET: [number, number] = [1, 7];
const UNTUNED_WARM_UP = 500;

const options = chainOptions
  .extend({
    start: startOption("mode"),
    acceptance: chainOptions.shape.acceptance.unwrap().default(0.8).describe("The share of paths to accept"),
    leapfrogSteps: leapfrogStepsOption
      .optional()
      .describe("The leapfrog steps of a path, or a range to draw them from; by default they follow the step size"),
    stepSize: positive
      .optional()
      .describe(
        `Fixes the step, with a unit mass. The warm-up then tunes nothing, and is ${UNTUNED_WARM_UP} by default`,
      ),
  })
  .refine(({ stepSize, until }) => !(stepSize && until), "`until` repeats the tuning, which `stepSize` turns off.");

export const hmc = defineSampler({
  id: "hmc",
  summary: "Hamiltonian Monte Carlo that tunes its step and its mass matrix during a warm-up",
  citation: "Duane, Kennedy, Pendleton and Roweth (1987), Physics Letters B 195; Neal (2011)",
  options,
  needs: () => ["logDensity", "gradient"],
  prefers: ["sampleStart", "samplePrior"],
  budget(evaluations, { leapfrogSteps = STEPS_ON_A_BUDGET, ...settings }) {
    return { ...spendSteps(evaluations / pathCost(leapfrogSteps), settings), leapfrogSteps };
  },
  run: ({ target, temperatures, rng }, settings) =>
    temperatures.map((temperature) =>
      temperature === 0 && target.samplePrior
        ? independentDraws(target, 0, target.samplePrior(rng, settings.draws))
        : runChains(target, temperature, rng, settings),
    ),
});

function runChains(
  target: Startable & View<"gradient">,
  temperature: number,
  rng: Random,
  { leapfrogSteps, stepSize, ...settings }: z.output<typeof options>,
): Draws {
  const { bijection, dimension } = target;
  const dynamics: Dynamics = {
    density: temperedDensity(target, temperature),
    bijection,
    gradient: temperedGradient(target, bijection, temperature),
    steps: (stepSizes) => drawSteps(leapfrogSteps ?? [1, halfPeriod(mean(stepSizes))], rng),
  };
  const { starts, factor } = initialState(target, temperature, rng, settings);
  const walk = new HamiltonianWalk(dynamics, starts, stepSize ? identity(dimension) : factor);
  if (stepSize) {
    walk.scales.fill(stepSize);
    for (let path = 0; path < (settings.warmUp ?? UNTUNED_WARM_UP); path++) walk.step(rng);
  } else warmUp(walk, rng, settings);
  return recordDraws(walk, target, rng, settings)[0];
}

/** In steps, on a normal that the mass matrix has whitened. A path of random length up to this cannot resonate. */
function halfPeriod(stepSize: number): number {
  return Math.min(MOST_STEPS, Math.ceil(Math.PI / stepSize));
}

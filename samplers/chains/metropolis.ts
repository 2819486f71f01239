import type { z } from "zod";
import type { Random } from "../../numerics/random/random.ts";
import { defineSampler } from "../contract.ts";
import type { Draws } from "../draws.ts";
import { independentDraws, temperedDensity } from "../tempered-density.ts";
import { chainOptions, spendSteps } from "./chain-options.ts";
import { initialState, type Startable, startOption } from "./initial-state.ts";
import { RandomWalk } from "./random-walk.ts";
import { recordDraws } from "./record.ts";
import { warmUp } from "./warm-up.ts";

const options = chainOptions.extend({ start: startOption("mode") });

export const metropolis = defineSampler({
  id: "metropolis",
  summary: "Random-walk Metropolis that tunes the shape and length of its steps during a warm-up",
  citation: "Haario, Saksman and Tamminen (2001), Bernoulli 7",
  options,
  needs: () => ["logDensity"],
  prefers: ["sampleStart", "samplePrior"],
  budget: spendSteps,
  run: ({ target, temperatures, rng }, settings) =>
    temperatures.map((temperature) =>
      temperature === 0 && target.samplePrior
        ? independentDraws(target, 0, target.samplePrior(rng, settings.draws))
        : runChains(target, temperature, rng, settings),
    ),
});

function runChains(target: Startable, temperature: number, rng: Random, settings: z.output<typeof options>): Draws {
  const { starts, factor } = initialState(target, temperature, rng, settings);
  const walk = new RandomWalk(temperedDensity(target, temperature), target.bijection, starts, factor);
  warmUp(walk, rng, settings);
  return recordDraws(walk, target, rng, settings)[0];
}

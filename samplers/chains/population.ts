import { z } from "zod";
import { productOf } from "../../numerics/density.ts";
import { constrainedDistribution } from "../../numerics/distributions/constrained.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { student } from "../../numerics/distributions/student.ts";
import { identity, scaled } from "../../numerics/linear-algebra/matrix.ts";
import { count } from "../../targets/definition.ts";
import { defineSampler } from "../contract.ts";
import { chainOptions, spendSteps } from "./chain-options.ts";
import { initialState, type Startable, startOption } from "./initial-state.ts";
import { recordDraws } from "./record.ts";
import { type Factored, TemperedWalk } from "./tempered-walk.ts";
import { warmUp } from "./warm-up.ts";

export const population = defineSampler({
  id: "population",
  summary: "Self-tuning Metropolis chains on a ladder of temperatures, which trade states and so cross between modes",
  citation: "Liang and Wong (2001), Journal of the American Statistical Association 96; Calderhead and Girolami (2009)",
  options: chainOptions.extend({
    start: startOption("prior"),
    crossover: z.number().min(0).max(1).default(0.1).describe("The share of steps in which neighbours also cross over"),
    intervals: count
      .max(1000)
      .default(10)
      .describe("Of its own ladder, (i / intervals)^5, which it uses when only the posterior is wanted"),
  }),
  needs: () => ["logDensity"],
  prefers: ["samplePrior"],
  population: true,
  budget(evaluations, settings, tempered) {
    const rungs = tempered ? 1 : settings.intervals + 1;
    return spendSteps(evaluations / (rungs * (1 + settings.crossover)), settings);
  },
  run({ target, temperatures, rng }, settings) {
    const { intervals, crossover } = settings;
    const posteriorOnly = temperatures.every((temperature) => temperature === 1);
    const ladder = posteriorOnly ? Array.from({ length: intervals + 1 }, (_, i) => (i / intervals) ** 5) : temperatures;
    const path = factored(target);
    const states = ladder.map((temperature) => initialState(path, temperature, rng, settings));
    const walk = new TemperedWalk(path, ladder, states, crossover);
    warmUp(walk, rng, settings);
    return recordDraws(walk, target, rng, settings).slice(-temperatures.length);
  },
});

/**
 * The target as a prior and a likelihood. Where it has only a density, a wide Student distribution stands for the
 * prior. Every rung between the two is then proper, as a power of a heavy-tailed density alone would not be.
 */
function factored(target: Startable): Factored {
  const { dimension, bijection, logDensity, logPrior, logLikelihood } = target;
  if (logPrior && logLikelihood) return { ...target, logPrior, logLikelihood };
  const shape = new Ellipsoid(new Float64Array(dimension), scaled(identity(dimension), 10 ** 2));
  const wide = constrainedDistribution(student(shape, 4), bijection);
  return { ...target, logPrior: wide.logDensity, logLikelihood: productOf(logDensity, wide.logDensity, -1) };
}

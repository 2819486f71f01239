import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { count, countFromZero } from "../../targets/definition.ts";
import type { Gibbs } from "../../targets/gibbs.ts";
import { defineSampler, drawsOption } from "../contract.ts";
import { chainLengths } from "../draws.ts";
import { independentDraws } from "../tempered-density.ts";
import { mixingOf } from "./mixing.ts";

const options = z.strictObject({
  draws: drawsOption,
  chains: count.max(1000).default(4).describe("Independent chains that share the draws"),
  warmUp: countFromZero.default(500).describe("The sweeps that each chain discards first"),
  thin: count.default(1).describe("Sweeps from one kept draw to the next"),
});

export const gibbs = defineSampler({
  id: "gibbs",
  summary: "Blocked Gibbs sampling, from a target that can draw from its full conditionals",
  citation: "Gelfand and Smith (1990), Journal of the American Statistical Association 85",
  options,
  needs: (tempered) => ["logDensity", tempered ? "temperedGibbs" : "gibbs"],
  // A kept draw costs its sweeps and then its density.
  budget(evaluations, { chains, thin }) {
    const warmUp = Math.floor(evaluations / (10 * chains));
    return { warmUp, draws: Math.max(1, Math.floor((evaluations - warmUp * chains) / (thin + 1))) };
  },
  run: ({ target, temperatures, rng }, settings) =>
    temperatures.map((temperature) => {
      const conditionals = temperature === 1 ? target.gibbs : target.temperedGibbs(temperature);
      const { points, chains } = runSweeps(conditionals, target.dimension, rng, settings);
      const draws = independentDraws(target, temperature, points);
      const outside = draws.logDensity.findIndex((value) => !Number.isFinite(value));
      if (outside >= 0)
        throw new Failure(
          "not-finite",
          `The log density of Gibbs draw ${outside + 1} is ${draws.logDensity[outside]}.`,
        );
      return { ...draws, chains, mixing: mixingOf(points, chains, 1) };
    }),
});

/** Keeps the first `columns` coordinates of each state: the parameters, or the latent variables too. */
export function runSweeps(
  { start, sweep }: Pick<Gibbs, "start" | "sweep">,
  columns: number,
  rng: Random,
  settings: z.output<typeof options>,
): { points: Matrix; chains: number[] } {
  const { draws, warmUp, thin } = settings;
  const chains = chainLengths(draws, Math.min(settings.chains, draws));
  const points = zeros(draws, columns);
  let kept = 0;
  for (const length of chains) {
    const state = start(rng);
    const leading = state.subarray(0, columns);
    for (let step = 0; step < warmUp; step++) sweep(state, rng);
    for (let index = 0; index < length; index++) {
      for (let step = 0; step < thin; step++) sweep(state, rng);
      points.values.set(leading, columns * kept++);
    }
  }
  return { points, chains };
}

import { z } from "zod";
import { evaluate } from "../../numerics/density.ts";
import { gatherRows } from "../../numerics/linear-algebra/matrix.ts";
import { gather } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { countFromZero } from "../../targets/definition.ts";
import { defineSampler, drawsOption } from "../contract.ts";
import type { Draws } from "../draws.ts";
import type { View } from "../stage.ts";
import { temper } from "../tempered-density.ts";
import { decide, requireSupport } from "./independent-steps.ts";
import { mixingOf } from "./mixing.ts";

const options = z.strictObject({
  draws: drawsOption,
  warmUp: countFromZero.default(500).describe("The states discarded first; the very first is a prior draw"),
});

export const priorMetropolis = defineSampler({
  id: "prior-metropolis",
  summary: "Metropolis-Hastings with the prior as an independent proposal, for data that say little",
  citation: "Tierney (1994), Annals of Statistics 22",
  options,
  needs: () => ["samplePrior", "logPrior", "logLikelihood"],
  budget: (evaluations, { warmUp }) => ({ draws: Math.max(1, evaluations - warmUp) }),
  run: ({ target, temperatures, rng }, settings) =>
    temperatures.map((temperature) => runChain(target, temperature, rng, settings)),
});

function runChain(
  target: View<"samplePrior" | "logPrior" | "logLikelihood">,
  temperature: number,
  rng: Random,
  { draws, warmUp }: z.output<typeof options>,
): Draws {
  const proposed = target.samplePrior(rng, warmUp + draws);
  const logLikelihoods = evaluate(target.logLikelihood, proposed);
  const logWeights = new Float64Array(proposed.rows);
  temper(logWeights, logLikelihoods, temperature);
  const { visited, acceptances } = decide(logWeights, rng);
  const kept = visited.subarray(warmUp);
  requireSupport(logWeights[kept[0]]);

  const points = gatherRows(proposed, kept);
  const logLikelihood = gather(logLikelihoods, kept);
  const logDensity = evaluate(target.logPrior, points);
  temper(logDensity, logLikelihood, temperature);
  return { points, logDensity, logLikelihood, chains: [draws], mixing: mixingOf(points, [draws], mean(acceptances)) };
}

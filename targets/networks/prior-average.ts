import { OptionError } from "../../errors/option-error.ts";
import { exponentials, logMeanExp, logSumExp } from "../../numerics/log-space.ts";
import type { Random } from "../../numerics/random/random.ts";
import { sum, variance } from "../../numerics/statistics/moments.ts";
import type { Truths } from "../contract.ts";
import { count } from "../definition.ts";
import { addUnit } from "./moves.ts";
import { emptyNetwork, type NetworkMass, stockOfUnits } from "./network.ts";

/** Beyond this error in a log evidence, a few draws hold the average and its error cannot be trusted either. */
const LARGEST_ERROR = 0.1;

export const priorDrawsOption = count
  .min(1000)
  .optional()
  .describe("Take a reference `share` from this many prior draws of each size. It suits only a few rows");

/** Reference shares that owe nothing to a chain: each evidence is the mean likelihood of draws from the prior. */
export function priorAverage(mass: NetworkMass, sizes: readonly number[], draws: number, rng: Random): Truths {
  const network = emptyNetwork(stockOfUnits(Math.max(...sizes), mass), mass);
  const logLikelihood = (size: number): number => {
    const deviation = mass.drawDeviation(rng);
    network.size = 0;
    for (const weights of network.outgoing) weights[0] = deviation * rng.normal();
    while (network.size < size) addUnit(network, mass, 0, deviation, rng);
    return mass.logMass(network) - mass.logPrior(network);
  };
  const averages = sizes.map((size) => {
    const terms = Float64Array.from({ length: draws }, () => logLikelihood(size));
    const logZ = logMeanExp(terms);
    return { logZ, error: Math.sqrt(variance(exponentials(terms, logZ)) / draws) };
  });
  if (!averages.every(({ error }) => error < LARGEST_ERROR)) {
    throw new OptionError(["priorDraws"], "Too few of these draws fit the data for their average to be a reference.");
  }
  const logEvidences = Float64Array.from(averages, ({ logZ }) => logZ);
  const shares = exponentials(logEvidences, logSumExp(logEvidences));
  // The delta method: share i changes with log Z of j at the rate share[i] × ([i = j] - share[j]).
  const stdError = shares.map(
    (share, i) => share * Math.sqrt(sum(averages.map(({ error }, j) => ((Number(i === j) - shares[j]) * error) ** 2))),
  );
  return { share: { value: shares, stdError, kind: "reference" } };
}

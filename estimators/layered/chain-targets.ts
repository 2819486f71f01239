import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { type Bijection, freeDensity } from "../../numerics/bijection.ts";
import { type Gradient, type LogDensity, productOf, raised } from "../../numerics/density.ts";
import { freeGradient } from "../../numerics/free-gradient.ts";
import type { Random } from "../../numerics/random/random.ts";
import { randomSet } from "../../numerics/random/subset.ts";
import { temperedGradient } from "../../samplers/chains/tempered-gradient.ts";
import type { View } from "../../samplers/stage.ts";
import type { DataSubsets } from "../../targets/contract.ts";
import { count, perCoordinate, positive } from "../../targets/definition.ts";

const exponent = perCoordinate(positive)
  .default(0.5)
  .describe("One for all the chains, or a list that they take in turn");

export const chainTargetOption = z
  .discriminatedUnion("use", [
    z.strictObject({ use: z.literal("posterior") }).describe("The posterior itself"),
    z
      .strictObject({ use: z.literal("tempered"), temperature: exponent })
      .describe("The prior times the likelihood to a power, which may be over 1"),
    z.strictObject({ use: z.literal("power"), power: exponent }).describe("The whole density to a power"),
    z
      .strictObject({
        use: z.literal("partial"),
        observations: count.optional().describe("The size of each subset; by default half of the data"),
        sharePrior: z.boolean().default(false).describe("Give each of N chains the Nth root of the prior"),
      })
      .describe("The posterior of a random subset of the data, drawn for each chain apart"),
  ])
  .default({ use: "posterior" })
  .describe("What the chains explore. The weights always use the full posterior");

type ChainTargetChoice = z.output<typeof chainTargetOption>;
export type ChainTargetNeed = "logPrior" | "logLikelihood" | "dataSubsets";
type Model = View<"logDensity" | "gradient" | ChainTargetNeed>;

/** In the coordinates that the chains move in. */
export interface ChainTarget {
  readonly logDensity: LogDensity;
  /** To be called only if the estimator has asked for the model's. A partial posterior has none. */
  readonly gradient?: Gradient;
}

export function chainTargetNeeds({ use }: ChainTargetChoice): ChainTargetNeed[] {
  if (use === "partial") return ["logPrior", "dataSubsets"];
  return use === "tempered" ? ["logPrior", "logLikelihood"] : [];
}

/** One target that all the chains share, or one for each. */
export function chainTargets(
  model: Model,
  bijection: Bijection | undefined,
  choice: ChainTargetChoice,
  chains: number,
  rng: Random,
): ChainTarget[] {
  const inTurn = (values: number | number[]): number[] =>
    typeof values === "number" ? [values] : Array.from({ length: chains }, (_, chain) => values[chain % values.length]);
  const freed = (logDensity: LogDensity, gradient?: Gradient): ChainTarget => ({
    logDensity: freeDensity(logDensity, bijection),
    gradient,
  });
  switch (choice.use) {
    case "posterior":
      return [freed(model.logDensity, freeGradient(model.gradient, bijection))];
    case "tempered":
      return inTurn(choice.temperature).map((temperature) =>
        freed(
          productOf(model.logPrior, model.logLikelihood, temperature),
          temperedGradient(model, bijection, temperature),
        ),
      );
    case "power":
      return inTurn(choice.power).map((power) =>
        freed(raised(model.logDensity, power), freeGradient(steepened(model.gradient, power), bijection)),
      );
    case "partial": {
      const { logPrior, dataSubsets } = model;
      const prior = choice.sharePrior ? raised(logPrior, 1 / chains) : logPrior;
      const size = subsetSize(choice.observations, dataSubsets);
      const subsets = Array.from({ length: chains }, () => randomSet(dataSubsets.size, size, rng));
      return subsets.map((subset) => freed(productOf(prior, dataSubsets.logLikelihood(subset))));
    }
  }
}

/** What one point of a chain's target costs, in evaluations of the full posterior. */
export function chainTargetCost(choice: ChainTargetChoice, { dataSubsets }: View<"dataSubsets">): number {
  return choice.use === "partial" ? subsetSize(choice.observations, dataSubsets) / dataSubsets.size : 1;
}

function subsetSize(wanted: number | undefined, { size }: DataSubsets): number {
  if (wanted === undefined || wanted <= size) return wanted ?? Math.ceil(size / 2);
  throw new OptionError(["chainTarget", "observations"], `The target has only ${size} observations.`);
}

function steepened(gradient: Gradient, factor: number): Gradient {
  return (points, out) => {
    gradient(points, out);
    for (let at = 0; at < out.values.length; at++) out.values[at] *= factor;
  };
}

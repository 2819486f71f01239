import { z } from "zod";
import { leapfrogStepsOption, pathCost } from "../../samplers/chains/leapfrog-steps.ts";
import { count, positive } from "../../targets/definition.ts";

const stepScale = positive.optional().describe("The standard deviation of a step; by default that of the proposals");

const metropolis = z
  .strictObject({ use: z.literal("metropolis"), scale: stepScale })
  .describe("Random-walk Metropolis");

const hamiltonian = z
  .strictObject({
    use: z.literal("hmc"),
    stepSize: z
      .union([positive, z.tuple([positive, positive]).refine(([low, high]) => low < high, "Expected [low, high].")])
      .default(0.5)
      .describe("The leapfrog step, or a range in which each chain draws its own"),
    leapfrogSteps: leapfrogStepsOption
      .default(3)
      .describe("The leapfrog steps of a path, or a range in which each chain draws its own"),
    momentumVariance: positive
      .optional()
      .describe("The variance of the momenta; by default the precision of the proposals"),
  })
  .describe("Hamiltonian Monte Carlo");

const withinGibbs = z
  .strictObject({ use: z.literal("mh-within-gibbs"), scale: stepScale })
  .describe("A random-walk Metropolis step in each coordinate in turn");

const gibbs = z
  .strictObject({
    use: z.literal("gibbs"),
    nodes: count.max(10_000).default(10).describe("Those of the first grid, which reaches over the whole line"),
    refinements: z
      .int()
      .min(0)
      .max(10_000)
      .default(20)
      .describe("Further nodes, each of which halves the heaviest cell"),
    tries: count.default(1).describe("The Metropolis steps with each grid"),
    scale: positive
      .optional()
      .describe("About half of the first nodes are this near the chains' mean start; by default the proposals' scale"),
  })
  .describe("Each full conditional is drawn from a piecewise constant fit, with a Metropolis correction");

export const moveOption = z
  .discriminatedUnion("use", [metropolis, hamiltonian, withinGibbs, gibbs])
  .default({ use: "metropolis" })
  .describe("How the chains move. Nothing is tuned");

export type MoveChoice = z.output<typeof moveOption>;

/** The evaluations of one step of one chain. */
export function moveCost(move: MoveChoice, dimension: number): number {
  switch (move.use) {
    case "metropolis":
      return 1;
    case "hmc":
      return pathCost(move.leapfrogSteps);
    case "mh-within-gibbs":
      return dimension;
    case "gibbs":
      return dimension * (move.nodes + move.refinements + move.tries);
  }
}

/** Whether each chain draws settings of its own. */
export function variesByChain(move: MoveChoice): boolean {
  return move.use === "hmc" && [move.stepSize, move.leapfrogSteps].some(Array.isArray);
}

import { z } from "zod";
import { atOption } from "../../errors/option-error.ts";
import type { Distribution } from "../../numerics/distributions/distribution.ts";
import type { Space } from "../../targets/contract.ts";
import type { Draws } from "../draws.ts";
import { averagedDraws, type Split } from "../split.ts";
import { type Context, type Need, needsOf, type Stage } from "../stage.ts";
import { clustersProposal } from "./clusters.ts";
import { fittedProposal } from "./fitted.ts";
import { fixedProposal } from "./fixed.ts";
import { fixedNodesProposal } from "./fixed-nodes.ts";
import { igNormalProposal } from "./ig-normal.ts";
import { laplaceProposal } from "./laplace.ts";
import { priorProposal } from "./prior.ts";
import { scaleMixtureProposal } from "./scale-mixture.ts";
import { stateRegressionProposal } from "./state-regression.ts";
import { uniformProposal } from "./uniform.ts";
import { variationalProposal } from "./variational.ts";

const proposals = [
  fittedProposal,
  fixedProposal,
  laplaceProposal,
  priorProposal,
  variationalProposal,
  scaleMixtureProposal,
  fixedNodesProposal,
  igNormalProposal,
  uniformProposal,
  stateRegressionProposal,
  clustersProposal,
] as const;

/** A normalised density on the target's own coordinates, chosen by `use`. Each kind is a shared stage. */
export const proposalOption = z.discriminatedUnion("use", [
  proposals[0].options,
  ...proposals.slice(1).map((stage) => stage.options),
]);

export type ProposalChoice = z.output<typeof proposalOption>;

function stageFor({ use }: ProposalChoice): Stage<z.ZodType, Distribution> {
  return proposals.filter((stage) => stage.options.shape.use.safeParse(use).success)[0];
}

export function proposalNeeds(choice: ProposalChoice): Need[] {
  return needsOf(stageFor(choice), choice);
}

/** Whether it is one normal, if perhaps in unconstrained coordinates. */
export function isNormal(choice: ProposalChoice): boolean {
  if (choice.use === "stl" || choice.use === "dsvi") return true;
  return choice.use !== "ig-normal" && "inflation" in choice && choice.degrees === undefined;
}

/** The posterior draws to average over beside this proposal: the second half, if it was fitted to the first. */
export function drawsBeside<Sample extends Draws>(choice: ProposalChoice, draws: Sample): Sample {
  return averagedDraws(draws, splitOf(choice));
}

export function splitOf(choice: ProposalChoice): Split {
  return "split" in choice && choice.split;
}

export function checkProposal(name: string, choice: ProposalChoice, space: Space): void {
  atOption([name], () => stageFor(choice).check?.(choice, space));
}

export function proposalFrom({ shared }: Pick<Context<never>, "shared">, choice: ProposalChoice): Distribution {
  return shared(stageFor(choice), choice);
}

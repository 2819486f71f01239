import { type ProposalChoice, proposalNeeds } from "../samplers/proposals/proposal.ts";
import type { Split } from "../samplers/split.ts";
import type { Spending } from "./contract.ts";

export function isFitted(proposal: ProposalChoice): boolean {
  return proposalNeeds(proposal).some((need) => need === "posteriorDraws" || need === "otherDraws");
}

/** Half of a budget goes to the sampler if the proposal is fitted to its draws, and the rest to the method's own. */
export function shareWithProposal(
  evaluations: number,
  options: { proposal: ProposalChoice },
): Spending<{ draws: number }> {
  const sampling = isFitted(options.proposal) ? Math.floor(evaluations / 2) : 0;
  return { sampling, options: { draws: evaluations - sampling } };
}

/** The method draws as many points as it averages posterior draws, which with `split` is half of all that are sampled. */
export function shareWithAveraged(evaluations: number, { split }: { split: Split }): Spending<{ draws: number }> {
  const draws = Math.ceil(evaluations / (split ? 3 : 2));
  return { sampling: evaluations - draws, options: { draws } };
}

/** The method draws as many points as the sampler does. */
export function shareEqually(evaluations: number): Spending<{ draws: number }> {
  return { sampling: Math.ceil(evaluations / 2), options: { draws: Math.floor(evaluations / 2) } };
}

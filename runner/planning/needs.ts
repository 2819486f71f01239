import { InputError } from "../../errors/input-error.ts";
import type { SamplerDefinition } from "../../samplers/contract.ts";
import type { Need } from "../../samplers/stage.ts";
import type { Capability, Target } from "../../targets/contract.ts";
import type { Configured } from "./method.ts";

export type Sampler = Configured<SamplerDefinition>;

const WITH_LIKELIHOODS: readonly Need[] = ["posteriorLikelihoods", "drawBlocks", "temperedDraws"];
const SAMPLED: readonly Need[] = ["posteriorDraws", "otherDraws", ...WITH_LIKELIHOODS];

export function usesSampler(needs: readonly Need[]): boolean {
  return needs.some((need) => SAMPLED.includes(need));
}

export function usesPosteriorDraws(needs: readonly Need[]): boolean {
  return needs.includes("posteriorDraws") || needs.includes("posteriorLikelihoods");
}

/** What a run of the sampler takes from the target. */
export function samplerNeeds({ definition, options }: Sampler, tempered: boolean): Capability[] {
  return [...(tempered ? (["logPrior", "logLikelihood"] as const) : []), ...definition.needs(tempered, options)];
}

/** Throws unless the target, with this sampler, can meet every need. */
export function requireNeeds(
  id: string,
  needs: readonly Need[],
  sampler: Sampler,
  target: Target,
  targetId: string,
): void {
  const require = (who: string, wanted: readonly Need[], advice = ""): void => {
    const missing = wanted.filter((need) => !SAMPLED.includes(need) && target[need as Capability] === undefined);
    if (missing.length === 0) return;
    throw new InputError(
      `${who} needs ${missing.join(" and ")}, which the target ${targetId} does not offer.${advice}`,
    );
  };
  require(id, needs);
  if (needs.some((need) => WITH_LIKELIHOODS.includes(need))) require(id, ["logPrior", "logLikelihood"]);
  if (!usesSampler(needs)) return;
  const advice = sampler.definition.id === "exact" ? " Try sampler: { use: metropolis }." : "";
  const name = `To draw for ${id}, the sampler ${sampler.definition.id}`;
  if (needs.includes("temperedDraws")) require(name, samplerNeeds(sampler, true), advice);
  if (usesSampler(needs.filter((need) => need !== "temperedDraws")))
    require(name, samplerNeeds(sampler, false), advice);
}

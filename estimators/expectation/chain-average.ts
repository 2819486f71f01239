import type { z } from "zod";
import { column } from "../../numerics/linear-algebra/matrix.ts";
import { independentChain, independentChainOptions } from "../../samplers/chains/independent-metropolis.ts";
import { type Context, type Need, needsOf } from "../../samplers/stage.ts";
import type { Space } from "../../targets/contract.ts";
import type { Spending } from "../contract.ts";
import type { Estimate } from "../estimate.ts";
import { shareWithProposal } from "../proposal-budget.ts";
import { averages } from "./averages.ts";
import { checkQuantities, integrandNamed, quantitiesOption } from "./integrands.ts";
import { type Steps, stepsOf } from "./steps.ts";

const options = independentChainOptions.extend({ quantities: quantitiesOption });

type Options = z.output<typeof options>;

/** What the estimators on the shared independent Metropolis chain have in common. */
export const onIndependentChain = {
  options,
  needs: [],
  needsFor: (settings: Options): Need[] => needsOf(independentChain, settings),
  prefers: ["integrands"],
  check(settings: Options, space: Space): void {
    independentChain.check?.(settings, space);
    checkQuantities(settings, space);
  },
  budget(evaluations: number, settings: Options): Spending<{ draws: number }> {
    const { sampling = 0 } = shareWithProposal(evaluations, settings);
    // An adapting step takes a gradient as well as a density.
    return { sampling, options: { draws: Math.ceil((evaluations - sampling) / (settings.adaptation ? 2 : 1)) } };
  },
} as const;

export function chainAverages(
  { target, shared }: Context<never, "integrands">,
  { quantities, ...settings }: Options,
  termsOf: (steps: Steps) => Float64Array,
): Estimate {
  const chain = shared(independentChain, settings);
  return averages(quantities, { chains: [chain.acceptances.length] }, function* (quantity) {
    const values = integrandNamed(target, quantity).at(chain.points);
    for (let j = 0; j < values.columns; j++) yield { terms: termsOf(stepsOf(chain, column(values, j))) };
  });
}

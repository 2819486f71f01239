import { z } from "zod";
import { Failure } from "../../errors/failure.ts";
import { OptionError } from "../../errors/option-error.ts";
import { column } from "../../numerics/linear-algebra/matrix.ts";
import { add, concatenate, subtract } from "../../numerics/linear-algebra/vector.ts";
import { independentChain } from "../../samplers/chains/independent-metropolis.ts";
import type { Context } from "../../samplers/stage.ts";
import type { Space } from "../../targets/contract.ts";
import type { Estimate } from "../estimate.ts";
import { averages, meanCoefficients, type Terms } from "./averages.ts";
import { onIndependentChain } from "./chain-average.ts";
import { type Lag, lagOption } from "./coefficients.ts";
import { integrandNamed } from "./integrands.ts";
import { type ControlledSteps, stepsOf, stepsWithin } from "./steps.ts";

const options = onIndependentChain.options.extend({
  surrogate: z
    .record(z.string(), z.string())
    .default({})
    .describe("By quantity, a like integrand to make the control from, where the quantity's mean under q is unknown"),
  coefficients: z
    .enum(["none", "chain", "batch"])
    .default("none")
    .describe("Fit the control's coefficients to the chain or to each adapting batch, at a bias of order 1 / steps"),
  coefficientLag: lagOption,
});

type Options = z.output<typeof options>;

/** What the estimators that use the control S = F(Y) - E_q F have in common. */
export const withProposalControl = {
  ...onIndependentChain,
  options,
  check(settings: Options, space: Space): void {
    onIndependentChain.check(settings, space);
    for (const [quantity, name] of Object.entries(settings.surrogate)) {
      const path = ["surrogate", quantity];
      if (!settings.quantities.includes(quantity)) throw new OptionError(path, "This is not one of the quantities.");
      const [wanted, given] = [quantity, name].map((each) => integrandNamed(space, each, ...path).size);
      if (wanted !== given) throw new OptionError(path, `Expected ${wanted} coordinates, but ${name} has ${given}.`);
    }
  },
} as const;

/** An estimator's terms with its coefficients at 1, and with them fitted. */
interface ControlRule {
  plain(steps: ControlledSteps): Float64Array;
  fitted(steps: ControlledSteps, lag: Lag): Terms;
}

export function controlledAverages(
  { target, shared }: Context<never, "integrands">,
  { quantities, surrogate, coefficients, coefficientLag: lag, ...settings }: Options,
  rule: ControlRule,
): Estimate {
  const chain = shared(independentChain, settings);
  const { points, batches, acceptances } = chain;
  const termsOf = (steps: ControlledSteps): Terms => {
    if (coefficients === "none") return { terms: rule.plain(steps) };
    if (coefficients === "chain") return rule.fitted(steps, lag);
    const fits = batches.map((batch) => rule.fitted(stepsWithin(steps, batch.steps), lag));
    return { terms: concatenate(fits.map(({ terms }) => terms)), coefficients: meanCoefficients(fits) };
  };
  return averages(quantities, { chains: [acceptances.length] }, function* (quantity) {
    const name = surrogate[quantity] ?? quantity;
    const control = integrandNamed(target, name);
    const means = batches.map(({ proposal }) => control.expectation(proposal) ?? unknownMean(name));
    const values = integrandNamed(target, quantity).at(points);
    const gaps =
      name === quantity ? undefined : { ...values, values: subtract(values.values, control.at(points).values) };
    for (let j = 0; j < values.columns; j++) {
      const expected = new Float64Array(acceptances.length);
      for (const [index, { steps }] of batches.entries()) expected.fill(means[index][j], ...steps);
      const steps = stepsOf(chain, column(values, j));
      yield termsOf({ ...steps, expected: gaps ? add(expected, column(gaps, j).subarray(1)) : expected });
    }
  });
}

function unknownMean(name: string): never {
  throw new Failure(
    "error",
    `The proposal's own ${name} is infinite or unknown. Give a surrogate, or another proposal.`,
  );
}

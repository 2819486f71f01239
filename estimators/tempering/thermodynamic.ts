import { Failure } from "../../errors/failure.ts";
import { atOption } from "../../errors/option-error.ts";
import { mean, sum } from "../../numerics/statistics/moments.ts";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { checkControl } from "../stein/controlled-means.ts";
import { controlledIntegral, controlOption } from "./controlled-integral.ts";
import { type RungWeights, ruleOption, rungWeights } from "./integration-rule.ts";
import { intervalsOf, ladderNeeds, ladderOptions, temperaturesOf } from "./ladder.ts";
import { errorOfRungSum } from "./rung-sum.ts";

export const thermodynamic = defineEstimator({
  id: "thermodynamic",
  summary: "Integrates the mean log likelihood over a ladder of tempered posteriors",
  citation: "Friel and Pettitt (2008), Journal of the Royal Statistical Society B 70; Calderhead and Girolami (2009)",
  options: ladderOptions.extend({ rule: ruleOption, control: controlOption }),
  needs: ["temperedDraws"],
  needsFor: (options) => [...ladderNeeds(options), ...(options.control ? (["gradient"] as const) : [])],
  check: ({ control }, { dimension }) => control && atOption(["control"], () => checkControl(control, dimension)),
  limit: "The rule's sum over the ladder; the standard error leaves out its gap to log Z",
  budget: (evaluations, options) => ({
    sampling: Math.floor(evaluations / (intervalsOf(options) + 1) / (options.control ? 2 : 1)),
  }),
  run(context, options) {
    const temperatures = temperaturesOf(options, context);
    const weights = rungWeights(temperatures, options.rule);
    if (options.control) return { logZ: controlledIntegral(context, temperatures, weights, options.control) };
    const rungs = context.tempered(temperatures);
    const terms = rungs.map(({ logLikelihood }, index) =>
      rungTerms(logLikelihood, weights[index], temperatures[index]),
    );
    return { logZ: { value: sum(terms.map(mean)), stdError: errorOfRungSum(terms, rungs) } };
  },
});

export const thermodynamicPopulation = definePreset(thermodynamic, {
  id: "thermodynamic-population",
  summary: "Thermodynamic integration on one population of chains, which trade states between the temperatures",
  citation: "Calderhead and Girolami (2009), Computational Statistics and Data Analysis 53",
  options: {},
  sampler: "population",
});

/** Terms whose mean is one rung's part of the integral. */
function rungTerms(logLikelihoods: Float64Array, weights: RungWeights, temperature: number): Float64Array {
  const terms = new Float64Array(logLikelihoods.length);
  if (weights.mean === 0) return terms;
  const centre = mean(logLikelihoods);
  if (!Number.isFinite(centre)) {
    throw new Failure("not-finite", `The mean log likelihood at temperature ${temperature} is ${centre}.`);
  }
  const onSquares = weights.variance && (weights.variance * terms.length) / (terms.length - 1);
  for (let index = 0; index < terms.length; index++) {
    terms[index] =
      weights.mean * logLikelihoods[index] + (onSquares && onSquares * (logLikelihoods[index] - centre) ** 2);
  }
  return terms;
}

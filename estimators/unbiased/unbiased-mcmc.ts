import { evaluateAt } from "../../numerics/density.ts";
import { asRow } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import { coupledGibbs } from "../../samplers/coupled/gibbs.ts";
import type { ChainState, CoupledKernel } from "../../samplers/coupled/kernel.ts";
import { unbiasedAverage } from "../../samplers/coupled/unbiased-average.ts";
import { type Context, defineStage } from "../../samplers/stage.ts";
import type { GibbsPath } from "../../targets/paths/capabilities.ts";
import { defineEstimator } from "../contract.ts";
import type { Vector } from "../estimate.ts";
import { checkQuantities, integrandNamed, quantitiesOption } from "../expectation/integrands.ts";
import { tuneLengths } from "./lengths.ts";
import { CITATION, type CouplingOptions, checkCoupling, couplingOptions, DEFAULT_WALK } from "./options.ts";
import { averageOf, meetingDiagnostics, replicateCount } from "./replicates.ts";
import { approximation, modeDiagnostics, type Terms, walkNeeds, walkOn } from "./walks.ts";

const GIBBS = ["covariateScaling", "validationTempering"] as const;

export const unbiasedMcmc = defineEstimator({
  id: "unbiased-mcmc",
  summary: "Posterior expectations from pairs of coupled chains, with no bias from where they start",
  citation: CITATION,
  options: couplingOptions.extend({ quantities: quantitiesOption }),
  needs: ["logDensity"],
  needsFor: walkNeeds,
  prefers: [...GIBBS, "integrands"],
  check(options, target) {
    checkCoupling(options, target);
    checkQuantities(options, target);
  },
  example: { target: { use: "gaussian-shift" } },
  budget: (evaluations) => ({ options: { evaluations } }),
  run(context, { quantities, ...options }) {
    const kernel = posteriorKernel(context, options);
    const tuning = context.shared(posteriorPilot, { ...options, replicates: undefined });
    const integrands = quantities.map((name) => integrandNamed(context.target, name));
    const integrand = ({ point }: ChainState): Float64Array =>
      concatenate(integrands.map(({ at }) => at(asRow(point)).values));
    const replicates = Array.from({ length: replicateCount(options, tuning) }, () =>
      unbiasedAverage(kernel, integrand, { ...tuning, mostSteps: options.mostSteps }, context.rng),
    );
    const averages = replicates[0].value.map((_, j) => averageOf(replicates.map(({ value }) => value[j])));
    const estimates = integrands.map(({ size }, index): [string, Vector] => {
      const own = averages.splice(0, size);
      const errors = own.flatMap(({ stdError }) => stdError ?? []);
      return [
        quantities[index],
        { value: own.map(({ value }) => value), stdError: errors.length ? errors : undefined },
      ];
    });
    const meetings = replicates.map(({ meetingTime }) => ({ meetingTime }));
    return {
      ...Object.fromEntries(estimates),
      diagnostics: {
        ...meetingDiagnostics(meetings),
        ...(gibbsPathOf(context.target, options) ? {} : modeDiagnostics(context, options.walk ?? DEFAULT_WALK)),
      },
      tables: { replicates: meetings },
    };
  },
});

const posteriorPilot = defineStage({
  id: "posterior-meeting-pilot",
  per: "cell",
  options: couplingOptions,
  needs: ["logDensity"],
  prefers: GIBBS,
  run(context, options) {
    const kernel = posteriorKernel(context, options);
    return tuneLengths([() => kernel], options, context.rng)[0];
  },
});

type KernelContext = Context<"logDensity", (typeof GIBBS)[number]>;

/** The target's own Gibbs sampler, unless a walk is asked for. */
function gibbsPathOf(target: KernelContext["target"], { walk }: CouplingOptions): GibbsPath | undefined {
  return walk ? undefined : (target.covariateScaling ?? target.validationTempering)?.([]);
}

function posteriorKernel(context: KernelContext, options: CouplingOptions): CoupledKernel {
  const [{ target }, { walk }] = [context, options];
  const gibbsPath = gibbsPathOf(target, options);
  if (gibbsPath) return coupledGibbs(gibbsPath.at(1));
  const terms: Terms = (point) => ({ logDensity: evaluateAt(target.logDensity, point), slope: 0 });
  return walkOn(target, terms, () => approximation(context, walk ?? DEFAULT_WALK), walk ?? DEFAULT_WALK);
}

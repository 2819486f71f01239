import { boundsBijection } from "../numerics/bijection.ts";
import { type LogDensity, productOf } from "../numerics/density.ts";
import type { Meter, Target } from "./contract.ts";
import type { Gibbs } from "./gibbs.ts";

/** Fills in what follows from the rest: the density from prior and likelihood, and the bijection from the bounds. */
export function completed(target: Target): Target {
  const { logPrior, logLikelihood, bounds } = target;
  return {
    ...target,
    logDensity: target.logDensity ?? (logPrior && logLikelihood && productOf(logPrior, logLikelihood)),
    bijection: target.bijection ?? (bounds && boundsBijection(bounds)),
  };
}

/** The same target, counting its evaluations. A point costs one density with or without its prior, which is free. */
export function metered(target: Target, meter: Meter): Target {
  const { logDensity, logLikelihood, gradient, hessian, gibbs, temperedGibbs, dataSubsets } = target;
  const counted =
    (density: LogDensity, cost = 1): LogDensity =>
    (points, out) => {
      meter.densities += cost * points.rows;
      density(points, out);
    };
  const countedGibbs = ({ blocks, start, sweep }: Gibbs): Gibbs => ({
    blocks: blocks.map((block) => ({
      ...block,
      logConditional: block.logConditional && counted(block.logConditional),
    })),
    start,
    sweep(state, rng, order) {
      meter.densities++;
      sweep(state, rng, order);
    },
  });
  return {
    ...target,
    gibbs: gibbs && countedGibbs(gibbs),
    temperedGibbs: temperedGibbs && ((temperature) => countedGibbs(temperedGibbs(temperature))),
    logDensity: logDensity && counted(logDensity),
    logLikelihood: logLikelihood && counted(logLikelihood),
    dataSubsets: dataSubsets && {
      size: dataSubsets.size,
      logLikelihood: (positions) => counted(dataSubsets.logLikelihood(positions), positions.length / dataSubsets.size),
    },
    gradient:
      gradient &&
      ((points, out) => {
        meter.gradients += points.rows;
        gradient(points, out);
      }),
    hessian:
      hessian &&
      ((point) => {
        meter.hessians++;
        return hessian(point);
      }),
  };
}

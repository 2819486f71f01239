import { Failure } from "../../errors/failure.ts";
import { freeDensity } from "../../numerics/bijection.ts";
import { evaluateAt } from "../../numerics/density.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { bijectionFor, type Coordinates } from "../../samplers/coordinates.ts";
import { type FitChoice, fitFrom, fitNeeds } from "../../samplers/location-scale/location-scale.ts";
import { fitOption, KNOW_THEIR_HEIGHT } from "../../samplers/location-scale/rules.ts";
import { modeOptions } from "../../samplers/posterior-mode.ts";
import type { Context } from "../../samplers/stage.ts";

/** What every method that starts from Laplace's value offers. */
export const laplaceOptions = { fit: fitOption.default("mode-hessian"), ...modeOptions.shape };

/** A centre that is not one of the draws costs an evaluation. */
export function laplaceNeeds(choice: FitChoice): ("logDensity" | "posteriorDraws" | "otherDraws")[] {
  return KNOW_THEIR_HEIGHT.includes(choice.fit) ? fitNeeds(choice) : ["logDensity", "posteriorDraws"];
}

/** The log density at the fitted centre, and the log of its ratio to the fitted normal's: DiCiccio et al. (1997, 2). */
export function laplaceValue(
  context: Context<"logDensity">,
  choice: FitChoice & { coordinates: Coordinates },
): { height: number; logZ: number } {
  const { target } = context;
  const { shape, logDensity } = fitFrom(context, choice);
  const height =
    logDensity ?? evaluateAt(freeDensity(target.logDensity, bijectionFor(target, choice.coordinates)), shape.centre);
  if (height === -Infinity) throw new Failure("not-finite", "The fitted centre lies outside the posterior's support.");
  return { height, logZ: height - new Gaussian(shape).logPeak };
}

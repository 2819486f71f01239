import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { chiSquareQuantile } from "../../numerics/special-functions.ts";
import { bijectionFor } from "../coordinates.ts";
import { type Draws, freeDraws } from "../draws.ts";
import { averagedDraws } from "../split.ts";
import { type Context, defineStage } from "../stage.ts";
import { type FitChoice, fitFrom, fitSettings } from "./location-scale.ts";

/** A fitted normal q beside the posterior draws, all in the chosen coordinates. */
export interface NormalApproximation {
  readonly normal: Gaussian;
  /** Those to average over: with `split: true`, the second half. */
  readonly draws: Draws;
  readonly squaredRadii: Float64Array;
  /** log(prior × likelihood / q) at each of them. */
  readonly logRatios: Float64Array;
}

const normalApproximation = defineStage({
  id: "normal-approximation",
  per: "repetition",
  options: fitSettings,
  needs: ["posteriorDraws"],
  run(context, options): NormalApproximation {
    const normal = new Gaussian(fitFrom(context, options).shape);
    const draws = freeDraws(
      averagedDraws(context.draws, options.split),
      bijectionFor(context.target, options.coordinates),
    );
    const squaredRadii = normal.shape.squaredRadii(draws.points);
    const logRatios = new Float64Array(squaredRadii.length);
    for (let i = 0; i < logRatios.length; i++)
      logRatios[i] = draws.logDensity[i] - (normal.logPeak - squaredRadii[i] / 2);
    return { normal, draws, squaredRadii, logRatios };
  },
});

export function approximationFrom({ shared }: Pick<Context<never>, "shared">, choice: FitChoice): NormalApproximation {
  return shared(normalApproximation, fitSettings.parse(choice));
}

/** The squared radius within which a normal has this much of its mass. */
export function squaredRadiusOf(mass: number, dimension: number): number {
  return mass === 1 ? Infinity : chiSquareQuantile(mass, dimension);
}

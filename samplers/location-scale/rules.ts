import { z } from "zod";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { diagonal, row } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import type { Draws } from "../draws.ts";
import { columnMedians, mostCentralRow, robustVariances } from "./medians.ts";
import { minimumVolumeCovariance } from "./minimum-volume.ts";
import { quadraticFit } from "./quadratic-fit.ts";

/** The rules of DiCiccio, Kass, Raftery and Wasserman (1997, section 3). Each method sets its own default. */
export const fitOption = z
  .enum(["mode-hessian", "mean-covariance", "best-draw", "quadratic-fit", "l1-centre", "median-mad", "median-mve"])
  .describe("The rule for the posterior's location and scale");

export type Rule = z.output<typeof fitOption>;

export interface Fit {
  readonly shape: Ellipsoid;
  /** At the centre, from the rules that come by it. */
  readonly logDensity?: number;
}

/** Those rules. */
export const KNOW_THEIR_HEIGHT: readonly Rule[] = ["mode-hessian", "best-draw", "quadratic-fit", "l1-centre"];

export const rulesOnDraws: Record<Exclude<Rule, "mode-hessian">, (draws: Draws, rng: Random) => Fit> = {
  "mean-covariance": ({ points }) => ({ shape: Ellipsoid.fit(points) }),
  "best-draw": bestDraw,
  "quadratic-fit": (draws) => quadraticFit(draws, bestDraw(draws)),
  "l1-centre": (draws) => centredOn(draws, mostCentralRow(draws.points)),
  "median-mad"({ points }) {
    const medians = columnMedians(points);
    return { shape: new Ellipsoid(medians, diagonal(robustVariances(points, medians))) };
  },
  "median-mve": ({ points }, rng) => ({
    shape: new Ellipsoid(columnMedians(points), minimumVolumeCovariance(points, rng)),
  }),
};

function bestDraw(draws: Draws): Required<Fit> {
  return centredOn(draws, draws.logDensity.indexOf(maximum(draws.logDensity)));
}

/** One of the draws, with the sample covariance. */
function centredOn({ points, logDensity }: Draws, index: number): Required<Fit> {
  return { shape: new Ellipsoid(row(points, index), Ellipsoid.fit(points).scale), logDensity: logDensity[index] };
}

import { column, type Matrix } from "../../../numerics/linear-algebra/matrix.ts";
import { positions } from "../../../numerics/spans.ts";
import { normalCdf } from "../../../numerics/special-functions.ts";
import { standardDeviation } from "../../../numerics/statistics/moments.ts";
import { quantileOfSorted, sorted } from "../../../numerics/statistics/quantiles.ts";

/** The deviation over the interquartile range, beyond which tails count as heavy. A normal has 0.74. */
const HEAVY = 0.9;

/** The normal scores that quantiles are sent to. */
const SCORES = positions(17, -8).map((knot) => 0.3 * knot);

/** An increasing map of one coordinate: straight between its knots, and logarithmic beyond the outer two. */
interface Knots {
  readonly coordinate: number;
  readonly quantiles: readonly number[];
  readonly scores: readonly number[];
  /** From each knot to the next. */
  readonly slopes: readonly number[];
  readonly logSlopes: readonly number[];
}

/** Makes roughly normal the coordinates whose tails, or spikes, a covariance would not describe. */
export class TailWarp {
  readonly #maps: readonly Knots[];

  constructor(points: Matrix) {
    this.#maps = positions(points.columns).flatMap((j) => knotsFor(j, sorted(column(points, j))) ?? []);
  }

  /** The images, and log |d image / d point|. */
  apply(points: Matrix): { images: Matrix; logJacobians: Float64Array } {
    const { rows, columns } = points;
    const values = points.values.slice();
    const logJacobians = new Float64Array(rows);
    for (const { coordinate, quantiles, scores, slopes, logSlopes } of this.#maps) {
      for (let i = 0, at = coordinate; i < rows; i++, at += columns) {
        const k = pieceOf(quantiles, values[at]);
        const straight = scores[k] + slopes[k] * (values[at] - quantiles[k]);
        const inside = Math.min(scores[k + 1], Math.max(scores[k], straight));
        const beyond = straight === inside ? 0 : Math.log1p(Math.abs(straight - inside));
        values[at] = inside + Math.sign(straight - inside) * beyond;
        logJacobians[i] += logSlopes[k] - beyond;
      }
    }
    return { images: { rows, columns, values }, logJacobians };
  }

  /** In place. */
  undo({ columns, values }: Matrix): void {
    for (const { coordinate, quantiles, scores, slopes } of this.#maps) {
      for (let at = coordinate; at < values.length; at += columns) {
        const k = pieceOf(scores, values[at]);
        const inside = Math.min(scores[k + 1], Math.max(scores[k], values[at]));
        const excess = values[at] - inside;
        const straight = excess === 0 ? inside : inside + Math.sign(excess) * Math.expm1(Math.abs(excess));
        values[at] = quantiles[k] + (straight - scores[k]) / slopes[k];
      }
    }
  }
}

function knotsFor(coordinate: number, ascending: Float64Array): Knots | undefined {
  const range = quantileOfSorted(ascending, 0.75) - quantileOfSorted(ascending, 0.25);
  if (!(range > 0 && standardDeviation(ascending) > HEAVY * range)) return undefined;
  const all = SCORES.map((score) => quantileOfSorted(ascending, normalCdf(score)));
  const isDistinct = (_: number, k: number): boolean => k === 0 || all[k] > all[k - 1];
  const [quantiles, scores] = [all.filter(isDistinct), SCORES.filter(isDistinct)];
  const slopes = scores.slice(1).map((score, k) => (score - scores[k]) / (quantiles[k + 1] - quantiles[k]));
  return { coordinate, quantiles, scores, slopes, logSlopes: slopes.map(Math.log) };
}

/** The piece that holds the value, or the outermost on its side. */
function pieceOf(knots: readonly number[], value: number): number {
  let piece = 0;
  for (let k = 1; k < knots.length - 1; k++) piece += Number(value > knots[k]);
  return piece;
}

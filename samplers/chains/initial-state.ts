import { z } from "zod";
import { evaluateAt, type LogDensity } from "../../numerics/density.ts";
import { diagonal, fromRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { naturalSteps } from "../../numerics/optimisation/differences.ts";
import { findMode, logMass } from "../../numerics/optimisation/mode.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { View } from "../stage.ts";
import { startingPoint } from "../starting-points.ts";
import { freeTemperedDensity, type Temperable } from "../tempered-density.ts";
import type { ChainOptions } from "./chain-options.ts";

export type Startable = Temperable & View<never, "sampleStart" | "samplePrior">;

const startKinds = z.enum(["mode", "prior"]);

type Start = z.output<typeof startKinds>;

export function startOption(usual: Start): z.ZodDefault<typeof startKinds> {
  return startKinds.default(usual).describe("Climb from each random starting point to a mode first, or do not");
}

/** Where chains start, one a row, and the Cholesky factor of their first proposal. */
export interface InitialState {
  readonly starts: Matrix;
  readonly factor: Matrix;
}

export function initialState(
  target: Startable,
  temperature: number,
  rng: Random,
  { chains, draws, start }: ChainOptions & { start: Start },
): InitialState {
  const logDensity = freeTemperedDensity(target, temperature);
  const points = Array.from({ length: Math.min(chains, draws) }, () =>
    startingPoint(target, target.bijection, logDensity, rng),
  );
  return start === "mode" ? startNearModes(logDensity, points, rng) : startInPlace(logDensity, points);
}

function startInPlace(logDensity: LogDensity, points: readonly Float64Array[]): InitialState {
  return { starts: fromRows(points), factor: diagonal(naturalSteps(logDensity, points[0])) };
}

/** A mode with this much less log mass than the best would only trap a chain. */
const NEGLIGIBLE = 15;

/**
 * Each chain climbs to its own mode, so that R-hat can reveal several, and starts from a draw of the normal
 * approximation there. Where no climb ends in a proper mode, as in a funnel or on a plateau, the chains stay put.
 */
function startNearModes(logDensity: LogDensity, points: readonly Float64Array[], rng: Random): InitialState {
  const modes = points.map((point) => findMode({ logDensity }, point));
  const best = modes.reduce((left, right) => (logMass(right) > logMass(left) ? right : left));
  const bestShape = best.converged && best.shape;
  if (!bestShape) return startInPlace(logDensity, points);
  const starts = modes.map((mode) => {
    const { shape = bestShape, logDensity: peak } = logMass(mode) > logMass(best) - NEGLIGIBLE ? mode : best;
    const { values } = shape.sample(rng, 1);
    return evaluateAt(logDensity, values) > peak - NEGLIGIBLE - values.length ? values : shape.centre;
  });
  return { starts: fromRows(starts), factor: bestShape.factor };
}

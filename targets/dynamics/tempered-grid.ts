import { Failure } from "../../errors/failure.ts";
import { evaluate, type LogDensity } from "../../numerics/density.ts";
import { asColumn } from "../../numerics/linear-algebra/matrix.ts";
import { dot } from "../../numerics/linear-algebra/vector.ts";
import { exponentials, logSumExp } from "../../numerics/log-space.ts";
import { resample } from "../../numerics/random/resampling.ts";
import { shuffle } from "../../numerics/random/shuffle.ts";
import { maximum } from "../../numerics/statistics/moments.ts";
import type { Capabilities } from "../contract.ts";
import { once } from "../once.ts";

const CELLS = 4000;
/** In deviations of the prior. */
export const REACH = 8;
/** A normal with less in every cell has its variance raised by under 1 part in 750. */
const HEAVIEST_CELL = 0.05;
const HEAVIEST_END = 1e-9;

type Tempered = Pick<Capabilities, "samplePosterior" | "sampleTempered" | "temperedMoments">;

/** The tempered posteriors of one parameter whose log has a normal prior, from a fine grid that is made at first use. */
export function temperedGrid(logLikelihood: LogDensity, prior: { mean: number; sd: number }): Tempered {
  const width = (2 * REACH) / CELLS;
  const centres = Float64Array.from({ length: CELLS }, (_, cell) => (cell + 0.5) * width - REACH);
  const parameterAt = (standard: number): number => Math.exp(prior.mean + prior.sd * standard);
  const stored = once(() => evaluate(logLikelihood, asColumn(centres.map(parameterAt))));
  const gridAt = (temperature: number): { masses: Float64Array; logs: Float64Array } => {
    const logs = stored();
    const terms = logs.map((log, cell) => (temperature && temperature * log) - centres[cell] ** 2 / 2);
    const masses = exponentials(terms, logSumExp(terms));
    if (maximum(masses) < HEAVIEST_CELL && masses[0] + masses[CELLS - 1] < HEAVIEST_END) return { masses, logs };
    throw new Failure(
      "error",
      "The posterior is too narrow, or too far out in the prior, for exact draws. Use a chain.",
    );
  };
  const sampleTempered: Tempered["sampleTempered"] = (rng, rows, temperature) => {
    const cells = shuffle(resample(gridAt(temperature).masses, rows, "multinomial", rng), rng);
    const values = Float64Array.from(cells, (cell) => parameterAt(centres[cell] + width * (rng.uniform() - 0.5)));
    return { rows, columns: 1, values };
  };
  return {
    sampleTempered,
    samplePosterior: (rng, rows) => sampleTempered(rng, rows, 1),
    temperedMoments(temperature) {
      const { masses, logs } = gridAt(temperature);
      const expected = (of: (log: number) => number): number =>
        dot(
          masses,
          logs.map((log, cell) => masses[cell] && of(log)),
        );
      const mean = expected((log) => log);
      return { mean, variance: expected((log) => (log - mean) ** 2) };
    },
  };
}

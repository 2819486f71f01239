import type { Random } from "../../numerics/random/random.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import type { VariableSequence } from "../../targets/variable-sequence.ts";
import type { ResampleMoveOptions } from "./options.ts";
import { addVariables } from "./pass.ts";
import { sweepsOfExtraBatch } from "./pool.ts";

/** What the pilot would take of the budget if every step added all its batches. */
const PILOT_SHARE = 0.2;

/** Fewer cannot measure an effective size. */
const SMALLEST_PILOT = 10;

/** The particles that `evaluations` pay for. Growth is random, so a run that can grow meets them only roughly. */
export function affordableParticles(
  evaluations: number,
  sequence: VariableSequence,
  order: Int32Array,
  options: ResampleMoveOptions,
  rng: Random,
): number {
  const costsWith = (sweeps: number): number[] =>
    Array.from(order, (_, size) => sweeps * sequence.costs(size).sweep + sequence.costs(size).weighing);
  const [base, extra] = [sum(costsWith(options.sweeps)), costsWith(sweepsOfExtraBatch(options))];
  // A single variable is integrated exactly, at no cost.
  if (base === 0) return options.particles;
  if (options.extraBatches === 0) return Math.max(2, Math.floor(evaluations / base));

  const dearest = base + options.extraBatches * sum(extra);
  const particles = Math.max(SMALLEST_PILOT, Math.floor((PILOT_SHARE * evaluations) / dearest));
  const { steps } = addVariables(sequence, order, { ...options, particles }, rng);
  const spent = particles * base + sum(steps.map((step) => (step.particles - particles) * extra[step.size]));
  return Math.max(2, Math.floor((particles * (evaluations - spent)) / spent));
}

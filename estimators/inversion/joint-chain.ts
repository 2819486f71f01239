import { Failure } from "../../errors/failure.ts";
import { accumulate } from "../../numerics/linear-algebra/in-place.ts";
import { asRow, zeros } from "../../numerics/linear-algebra/matrix.ts";
import type { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { View } from "../../samplers/stage.ts";
import { logLikelihoodOf } from "../../targets/inverse-problems/densities.ts";
import type { Estimate } from "../estimate.ts";
import { weightedMoments } from "./recycling.ts";
import { type Trials, tryPoints } from "./trials.ts";

type JointProblem = View<"inversion" | "logPrior", "noisePrior">;

interface State {
  readonly trial: Trials;
  readonly noise: PositiveDefinite;
  readonly logDensity: number;
}

/** Metropolis-Hastings on θ and Σ together. Where the target has no prior for Σ, it is flat. */
export class JointChain {
  readonly #problem: JointProblem;
  readonly #rng: Random;
  #state: State;
  #best: State;
  #offered = 0;
  #accepted = 0;

  constructor(problem: JointProblem, point: Float64Array, noise: PositiveDefinite, rng: Random) {
    this.#problem = problem;
    this.#rng = rng;
    this.#state = this.#stateAt(tryPoints(problem, asRow(point)), noise);
    this.#best = this.#state;
  }

  get point(): Float64Array {
    return this.#state.trial.points.values;
  }

  get noise(): PositiveDefinite {
    return this.#state.noise;
  }

  /** Accepts or rejects a move. One that leaves θ alone does not run the forward model. */
  offer(point: Float64Array | undefined, noise: PositiveDefinite, logHastingsRatio = 0): void {
    const proposed = this.#stateAt(point ? tryPoints(this.#problem, asRow(point)) : this.#state.trial, noise);
    this.#offered++;
    if (!(-this.#rng.exponential() < proposed.logDensity - this.#state.logDensity + logHastingsRatio)) return;
    this.#accepted++;
    this.#state = proposed;
    if (proposed.logDensity > this.#best.logDensity) this.#best = proposed;
  }

  /** Rejects a move to a matrix that is not positive definite. */
  refuse(): void {
    this.#offered++;
  }

  /** The moments of the states after the warm-up, and the best state of all. */
  run(steps: number, warmUp: number, move: (step: number) => void): Estimate {
    const points = zeros(steps - warmUp, this.point.length);
    const noiseTotal = zeros(this.noise.matrix.rows, this.noise.matrix.columns);
    for (let step = 0; step < steps; step++) {
      move(step);
      if (step < warmUp) continue;
      if (this.#state.logDensity === -Infinity) {
        throw new Failure("not-converged", "The chain had not reached the prior's support by the end of its warm-up.");
      }
      points.values.set(this.point, (step - warmUp) * points.columns);
      accumulate(noiseTotal, this.noise.matrix);
    }
    const { mean, secondMoment } = weightedMoments(points, new Float64Array(points.rows));
    return {
      mean,
      secondMoment,
      noiseMean: times(noiseTotal.values, 1 / points.rows),
      parameters: this.#best.trial.points.values,
      noise: this.#best.noise.matrix.values,
      diagnostics: { acceptance: this.#accepted / this.#offered },
    };
  }

  #stateAt(trial: Trials, noise: PositiveDefinite): State {
    const { inversion, noisePrior } = this.#problem;
    const logPrior = trial.logPriors[0] + (noisePrior?.logDensity(noise) ?? 0);
    return { trial, noise, logDensity: logPrior + logLikelihoodOf(inversion.law, trial.misfits, noise) };
  }
}

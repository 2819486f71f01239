import { Failure } from "../../errors/failure.ts";
import { asRow, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { apply, times } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { drawSteps } from "../../samplers/chains/leapfrog-steps.ts";
import type { LatentGaussian } from "../../targets/classification/latent-gaussian.ts";
import { drawStepSize, type HamiltonianOptions, type Transition } from "./annealing.ts";
import {
  generalisedStep,
  kineticTerms,
  type Manifold,
  metricAt,
  placeOf,
  reversibleStep,
  type Solving,
  type State,
} from "./generalised-leapfrog.ts";
import type { Path } from "./path.ts";

type Settings = Pick<HamiltonianOptions, "stepSize" | "leapfrogSteps"> & Solving & { readonly checkReversal: boolean };

/** Riemannian Hamiltonian Monte Carlo along a path. The metric is minus the Hessian of the tempered log density. */
export class RiemannianWalk {
  /** Densities, gradients and Hessians so far, by which to plan a budget. */
  spent = 0;
  proposals = 0;
  /** The proposals that were rejected because a step could not be solved. */
  unsolved = 0;
  readonly #model: LatentGaussian;
  readonly #path: Path;
  readonly #sitePrecisions: Float64Array;
  readonly #settings: Settings;
  readonly #rng: Random;

  /** `sitePrecisions` are what the path's start adds to the prior's precision. */
  constructor(model: LatentGaussian, path: Path, sitePrecisions: Float64Array, settings: Settings, rng: Random) {
    this.#model = model;
    this.#path = path;
    this.#sitePrecisions = sitePrecisions;
    this.#settings = settings;
    this.#rng = rng;
  }

  readonly transition: Transition = ({ points, logRatios }, temperature) => {
    const manifold = this.manifoldAt(temperature);
    let acceptance = 0;
    for (let chain = 0; chain < points.rows; chain++) {
      const [first, last] = this.#travel(manifold, row(points, chain));
      this.proposals++;
      if (!last) {
        this.unsolved++;
        continue;
      }
      const [before, after] = [this.#energy(first, temperature), this.#energy(last, temperature)];
      const probability = Math.exp(Math.min(0, before.total - after.total));
      acceptance += probability / points.rows;
      if (!(this.#rng.uniform() < probability)) continue;
      row(points, chain).set(last.place.point);
      logRatios[chain] = after.logRatio;
    }
    return { points, logRatios, acceptance };
  };

  manifoldAt(temperature: number): Manifold {
    const gradient = this.#path.gradient(temperature);
    return {
      fixed: this.#model.precision(),
      diagonal: (point) => {
        this.spent++;
        const { values, slopes } = this.#model.curvatures(point);
        return {
          values: values.map((value, site) => temperature * value + (1 - temperature) * this.#sitePrecisions[site]),
          slopes: times(slopes, temperature),
        };
      },
      gradient: (point) => {
        this.spent++;
        const out = zeros(1, point.length);
        gradient(asRow(point), out);
        return out.values;
      },
    };
  }

  #travel(manifold: Manifold, point: Float64Array): [first: State, last: State | undefined] {
    const { leapfrogSteps, checkReversal } = this.#settings;
    const stepSize = drawStepSize(this.#settings.stepSize, this.#rng);
    const step = checkReversal ? reversibleStep : generalisedStep;
    const metric = metricAt(manifold, point);
    if (!metric) throw new Failure("singular", "The metric is not positive definite where a chain is.");
    const momentum = apply(metric.factor, this.#rng.normals(new Float64Array(point.length)));
    const first = { place: placeOf(manifold, metric), momentum };
    let last: State | undefined = first;
    for (let left = drawSteps(leapfrogSteps, this.#rng); last && left > 0; left--) {
      last = step(manifold, last, stepSize, this.#settings);
    }
    return [first, last];
  }

  #energy(state: State, temperature: number): { total: number; logRatio: number } {
    this.spent++;
    const [logDensity, logRatio] = [new Float64Array(1), new Float64Array(1)];
    this.#path.density(temperature)(asRow(state.place.point), logDensity, logRatio);
    return { total: kineticTerms(state) - logDensity[0], logRatio: logRatio[0] };
  }
}

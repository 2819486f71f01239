import type { Bijection } from "../../numerics/bijection.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { anneal, type Population } from "./anneal.ts";
import { Cloud } from "./cloud.ts";
import type { Guide, Itinerary, Step } from "./guides.ts";
import { ParticleWeights } from "./particle-weights.ts";
import type { Path } from "./path.ts";
import type { Selection } from "./selection.ts";

/** The weighted particles of one temperature, at the end of its step. */
export interface Generation {
  readonly temperature: number;
  readonly points: Matrix;
  readonly logLikelihoods: Float64Array;
  readonly shares: Float64Array;
  readonly logZ: number;
}

export interface Run {
  readonly cloud: Cloud;
  readonly weights: ParticleWeights;
  readonly itinerary: Itinerary;
  readonly evaluations: number;
  /** From temperature 0 on. Empty unless it was asked for. */
  readonly history: readonly Generation[];
}

interface Journey {
  readonly path: Path;
  readonly bijection: Bijection | undefined;
  readonly selection: Selection;
  readonly particles: number;
  readonly keepsHistory?: boolean;
}

/** One run of continuous particles along every leg of a path. */
export function traverse(journey: Journey, guide: Guide, rng: Random): Run {
  const { path, bijection, particles } = journey;
  const weights = new ParticleWeights(particles);
  const itinerary: Step[][] = [];
  const history: Generation[] = [];
  let evaluations = 0;
  for (let leg = 0, points = path.sampleStart(rng, particles); ; leg++) {
    const cloud = new Cloud(path.legs[leg], bijection, points);
    const steps: Step[] = [];
    const population = {
      logLikelihoods: () => cloud.current.logLikelihood,
      select: (parents) => cloud.select(parents),
      move(temperature) {
        cloud.coolTo(temperature);
        steps.push(guide.move(cloud, weights, rng));
      },
      settle() {
        guide.observe?.(cloud, weights);
        if (journey.keepsHistory) history.push(generationOf(cloud, weights));
      },
    } satisfies Population;
    population.settle();
    anneal(population, weights, guide.schedule(leg), journey.selection, rng);
    itinerary.push(steps);
    evaluations += cloud.evaluations;
    points = cloud.current.points;
    const isOver = leg === path.legs.length - 1 || weights.logZ === -Infinity;
    if (isOver) return { cloud, weights, itinerary, evaluations, history };
  }
}

function generationOf({ temperature, current }: Cloud, { shares, logZ }: ParticleWeights): Generation {
  return {
    temperature,
    points: { ...current.points, values: current.points.values.slice() },
    logLikelihoods: current.logLikelihood.slice(),
    shares: shares.slice(),
    logZ,
  };
}

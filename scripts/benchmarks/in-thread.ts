import { Random } from "../../numerics/random/random.ts";
import { planEstimator, planSampler } from "../../runner/planning/estimator.ts";
import { configure } from "../../runner/planning/method.ts";
import { type Instance, planProblem } from "../../runner/planning/problem.ts";
import { flatten } from "../../runner/repetition/flatten.ts";
import { Workspace } from "../../runner/repetition/workspace.ts";
import type { Draws } from "../../samplers/draws.ts";
import { storedSampler } from "../../samplers/stored.ts";

// Methods as a run calls them, counted and checked, but in this thread. Every call has a stream of its own.

export async function instanceOf(target: unknown): Promise<Instance> {
  return (await planProblem(target, 1, { experimentFolder: "." })).instance(0);
}

export function samplerOn({ target }: Instance, entry: unknown): () => Draws {
  const { definition, options } = planSampler(entry, target);
  let calls = 0;
  return () => {
    const context = { target, temperatures: [1], rng: new Random(`benchmark ${calls++}`) };
    return definition.run(context as Parameters<typeof definition.run>[0], options)[0];
  };
}

/** The function gives one of the estimator's diagnostics, or else its log Z. */
export async function estimatorOn(
  instance: Instance,
  entry: unknown,
  { draws, diagnostic }: { draws?: Draws; diagnostic?: string } = {},
): Promise<() => Promise<number>> {
  const estimator = await planEstimator(entry, [], { target: instance.target, targetId: "of the benchmark" });
  let calls = 0;
  return async () => {
    // A new object each time, or what was computed from these draws before would be found in a cache.
    const sampler = draws
      ? configure({ definition: storedSampler({ ...draws }), settings: { draws: draws.points.rows }, files: [] })
      : estimator.sampler;
    const stream = `benchmark ${calls++}`;
    const workspace = new Workspace(instance, { cell: stream, repetition: stream });
    const { entries, diagnostics } = flatten(await workspace.run({ ...estimator, sampler }));
    return diagnostic ? diagnostics[diagnostic] : entries[0].value;
  };
}

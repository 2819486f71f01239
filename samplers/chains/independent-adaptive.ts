import { constrainedPoints, freeDensity } from "../../numerics/bijection.ts";
import { evaluate, evaluateAt, type LogDensity } from "../../numerics/density.ts";
import { type Matrix, row, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { spans } from "../../numerics/spans.ts";
import type { NormalAscent } from "../proposals/normal-ascent.ts";
import { logWeights } from "../weights.ts";
import { type Decisions, decide, type IndependentChain, requireSupport, withMixing } from "./independent-steps.ts";

/** The proposal is updated after each batch of steps, from that batch's own proposals (Liu et al. 2024, algorithm 2). */
export function adaptiveIndependentMetropolis(
  logDensity: LogDensity,
  ascent: NormalAscent,
  { draws, warmUp, batch }: { draws: number; warmUp: number; batch: number },
  rng: Random,
): IndependentChain {
  const { bijection } = ascent;
  const target = freeDensity(logDensity, bijection);
  let state = ascent.normal.sample(rng, 1).values;
  let atState = evaluateAt(target, state);

  const advance = (size: number): Decisions & { proposed: Matrix } => {
    const { normal } = ascent;
    const proposed = ascent.step(rng, size);
    const points = { ...proposed, rows: size + 1, values: concatenate([state, proposed.values]) };
    const densities = concatenate([[atState], evaluate(target, proposed)]);
    // The state is weighed afresh, under the proposal of this batch.
    const decisions = decide(logWeights(densities, evaluate(normal.logDensity, points)), rng);
    [state, atState] = [row(points, decisions.visited[size]), densities[decisions.visited[size]]];
    return { ...decisions, proposed };
  };

  for (const [start, end] of spans(warmUp, batch)) advance(end - start);
  requireSupport(atState);
  const [free, visited, acceptances] = [
    zeros(draws + 1, state.length),
    new Uint32Array(draws + 1),
    new Float64Array(draws),
  ];
  free.values.set(state);
  const batches = spans(draws, batch).map((steps) => {
    const [[start, end], { proposal }] = [steps, ascent];
    const taken = advance(end - start);
    free.values.set(taken.proposed.values, (start + 1) * free.columns);
    visited.set(
      taken.visited.map((index) => (index === 0 ? visited[start] : start + index)),
      start,
    );
    acceptances.set(taken.acceptances, start);
    return { steps, proposal };
  });
  const points = constrainedPoints(free, bijection);
  return withMixing({ points, visited, acceptances, batches });
}

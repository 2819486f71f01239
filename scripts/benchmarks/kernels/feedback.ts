import { feedbackMisfits } from "../../../numerics/kernels/feedback-misfits.ts";
import { normalMatrix } from "../../../numerics/kernels/plain.fixture.ts";
import { fromRows } from "../../../numerics/linear-algebra/matrix.ts";
import { rungeKutta } from "../../../numerics/runge-kutta.ts";
import type { Comparison } from "./comparison.ts";

/** One step of a population on Goodwin's oscillator. The plain loop is the general integrator, on the whole batch. */
export function feedbackComparison(systems: number, species: number, times: number): Comparison {
  const [synthesis, decay, gain] = [3, 0.5, 2];
  const inhibitions = Float64Array.from({ length: systems }, (_, system) => 0.2 + system / systems);
  const loops = fromRows(Array.from(inhibitions, (inhibition) => [synthesis, inhibition, decay, gain]));
  const observations = normalMatrix(times, 2, "observations");
  const course = { species, observations, interval: 0.5, skipped: 0, steps: 4 };
  const state = new Float64Array(species * systems);
  const advance = rungeKutta((_, y, out) => {
    for (let system = 0; system < systems; system++) {
      const inhibitor = inhibitions[system] * y[y.length - systems + system];
      const square = inhibitor * inhibitor;
      out[system] = synthesis / (1 + square * square * square * square * square) - decay * y[system];
    }
    for (let at = systems; at < y.length; at++) out[at] = y[at - systems] - decay * y[at];
  }, state.length);
  return {
    job: `Goodwin solves, ${systems} × ${species} species × ${times * course.steps} steps`,
    outputs: systems,
    ours: (out) => feedbackMisfits(loops, course, out),
    plain(out) {
      state.fill(0);
      out.fill(0);
      for (let time = 0; time < times; time++) {
        advance(state, 0, course.interval, course.steps);
        for (let system = 0; system < systems; system++) {
          const first = state[system] - observations.values[2 * time];
          const second = gain * state[systems + system] - observations.values[2 * time + 1];
          out[system] += first * first + second * second;
        }
      }
    },
    tolerance: 1e-10,
  };
}

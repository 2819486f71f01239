import { InputError } from "../../errors/input-error.ts";
import { type Matrix, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { type Derivative, rungeKutta } from "../../numerics/runge-kutta.ts";
import { count } from "../definition.ts";

export const stepsOption = count.describe(
  "Runge-Kutta steps a unit of time. The model is this solution, not the exact one",
);

/** The times at which a solution from time 0 is wanted, and its steps a unit of time. */
export interface Course {
  readonly times: Float64Array;
  readonly steps: number;
}

export function courseOf(times: Float64Array, steps: number): Course {
  if (times.every((time, index) => time >= (times[index - 1] ?? 0))) return { times, steps };
  throw new InputError("The times must ascend, and none may come before the start.");
}

/** A solver that gives the state at each time, one a row. Each call overwrites the result of the last. */
export function trajectory(
  derivative: Derivative,
  size: number,
  { times, steps }: Course,
): (start: ArrayLike<number>) => Matrix {
  const advance = rungeKutta(derivative, size);
  const [state, path] = [new Float64Array(size), zeros(times.length, size)];
  return (start) => {
    for (let j = 0; j < size; j++) state[j] = j < start.length ? start[j] : 0;
    for (let index = 0, from = 0; index < times.length; from = times[index++]) {
      // The slack keeps a rounded time from adding a step.
      advance(state, from, times[index], Math.ceil((times[index] - from) * steps - 1e-9));
      path.values.set(state, index * size);
    }
    return path;
  };
}

import { Failure } from "../../errors/failure.ts";
import { type Draws, earliest } from "../../samplers/draws.ts";
import type { Scalar, Traced } from "../estimate.ts";
import { type TraceChoice, traceSteps } from "../trace.ts";

/** An estimate with its trace. A step that fails is a failure of the whole, so no step averages over the lucky runs. */
export function running<Sample extends Draws, Value extends Scalar>(
  draws: Sample,
  trace: TraceChoice,
  estimate: (draws: Sample) => Value,
): Traced<Value> {
  const final = estimate(draws);
  if (!trace) return final;
  const points: (Value & { step: number })[] = [];
  for (const step of traceSteps(trace, draws.points.rows)) {
    try {
      points.push({ step, ...(step === draws.points.rows ? final : estimate(earliest(draws, step))) });
    } catch (error) {
      throw error instanceof Failure
        ? new Failure(error.kind, `At step ${step} of the trace: ${error.message}`)
        : error;
    }
  }
  return { ...final, trace: points };
}

import { Bench } from "tinybench";

type Way = (out: Float64Array) => void;

/** One job done two ways, on the same input. Each way writes its answer to an array of length `outputs`. */
export interface Comparison {
  readonly job: string;
  readonly outputs: number;
  readonly ours: Way;
  readonly plain: Way;
  /** The largest relative difference allowed between the answers. */
  readonly tolerance: number;
  /** The benchmark fails below this speed-up. */
  readonly mustReach?: number;
}

/** Median milliseconds a call. */
export interface Timing {
  readonly ours: number;
  readonly plain: number;
}

/** Throws if the answers differ: the speed of a wrong answer means nothing. */
export function measure({ job, outputs, ours, plain, tolerance }: Comparison): Timing {
  const actual = new Float64Array(outputs).fill(Number.NaN);
  const expected = actual.slice();
  const timing = { ours: medianMilliseconds(ours, actual), plain: medianMilliseconds(plain, expected) };
  const wrong = expected.findIndex((value, index) => !(Math.abs(actual[index] - value) <= tolerance * Math.abs(value)));
  if (wrong >= 0) throw new Error(`${job}: entry ${wrong} is ${actual[wrong]}, but should be ${expected[wrong]}.`);
  return timing;
}

function medianMilliseconds(way: Way, out: Float64Array): number {
  const bench = new Bench({ time: 400, iterations: 16, throws: true });
  const [{ result }] = bench.add("way", () => way(out)).runSync();
  if (result.state !== "completed") throw new Error(`The benchmark ended as ${result.state}.`);
  return result.latency.p50;
}

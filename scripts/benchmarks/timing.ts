import { Bench } from "tinybench";
import { quantileOfSorted, sorted } from "../../numerics/statistics/quantiles.ts";

/** Does a job once, and gives the milliseconds that it took. */
export type Timed = () => Promise<number>;

/** Of this process and all its threads, so that other programs do not count, and collection on a second core does. */
export function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The median time of each, after a warm-up. They take turns, so that a slow spell of the host falls on all alike. */
export async function medianTimes(ways: readonly Timed[], rounds: number, iterations: number): Promise<number[]> {
  const medians = ways.map(() => new Float64Array(rounds));
  for (let round = 0; round < rounds; round++) {
    const warmUp = { warmup: round === 0, warmupIterations: 2 * iterations, warmupTime: 0 };
    const bench = new Bench({ time: 0, iterations, throws: true, ...warmUp });
    for (const [index, way] of ways.entries()) bench.add(`${index}`, async () => ({ overriddenDuration: await way() }));
    for (const [index, { result }] of (await bench.run()).entries()) {
      if (result.state !== "completed") throw new Error(`The benchmark ended as ${result.state}.`);
      medians[index][round] = result.latency.p50;
    }
  }
  return medians.map((times) => quantileOfSorted(sorted(times), 0.5));
}

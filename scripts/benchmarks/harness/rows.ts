import { estimatorOn, instanceOf } from "../in-thread.ts";
import { duration, type Row } from "../row.ts";
import { medianTimes, processorMilliseconds } from "../timing.ts";
import { command } from "./command.ts";
import { twoWorkers } from "./two-workers.ts";

type Result = Omit<Row, "job">;

const JOBS: Record<string, () => Promise<Result>> = {
  "Nested sampling, 10-dimensional Gaussian, one likelihood call": nestedCall,
  "Two workers against one": twoWorkers,
  "The harness alone, with a trivial estimator": trivialRepetitions,
  "`--help`": () => startUp(["--help"], 200),
  "`validate`": () => startUp(["validate", "starter/prostate"], 500),
};

export async function* harnessRows(wanted: string): AsyncIterable<Row> {
  for (const [job, measure] of Object.entries(JOBS)) if (job.includes(wanted)) yield { job, ...(await measure()) };
}

/** All the time of a run, the likelihood's own included, over its calls. */
async function nestedCall(): Promise<Result> {
  const [mustReach, goal] = [0.5e-3, 0.2e-3];
  const instance = await instanceOf({ use: "gaussian", dimension: 10, prior: { covariance: 100 } });
  const nested = await estimatorOn(instance, "nested");
  const run = async (): Promise<number> => {
    const [start, calls] = [processorMilliseconds(), instance.meter.densities];
    const logZ = await nested();
    const each = (processorMilliseconds() - start) / (instance.meter.densities - calls);
    // Its standard deviation is the root of the information over the live points, 0.16.
    if (Math.abs(logZ) < 1) return each;
    throw new Error(`Nested sampling gave ${logZ} for a log Z of 0.`);
  };
  const [time] = await medianTimes([run], 3, 3);
  return { result: duration(time), mustReach: duration(mustReach), goal: duration(goal), isMet: time <= mustReach };
}

/** On one worker, with the start-up, the journal, the CSV files and the report. */
async function trivialRepetitions(): Promise<Result> {
  const [repetitions, mustReach, goal] = [1_000_000, 50_000, 250_000];
  const time = await command(["run", "trivial.yaml", "--workers=1", `--repetitions=${repetitions}`], {
    "trivial.yaml": "target: gaussian\nestimators: [{ module: ./trivial.mjs }]",
    "trivial.mjs": "export default { needs: [], run: ({ rng }) => ({ logZ: rng.normal() }) };",
  })();
  const rate = (1000 * repetitions) / time;
  const shown = (value: number): string => `${Number(value.toPrecision(3)).toLocaleString("en")} a second`;
  return {
    ours: duration(time),
    result: shown(rate),
    mustReach: shown(mustReach),
    goal: shown(goal),
    isMet: rate >= mustReach,
  };
}

async function startUp(words: readonly string[], mustReach: number): Promise<Result> {
  const [time] = await medianTimes([command(words)], 3, 3);
  return { result: duration(time), mustReach: duration(mustReach), isMet: time <= mustReach };
}

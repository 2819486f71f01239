import { mean, standardDeviation } from "../../../numerics/statistics/moments.ts";
import { duration, type Row, speedUp } from "../row.ts";
import { command, inFolderWith, startCommand } from "./command.ts";
import { timesInTurns } from "./turns.ts";

const FILES = {
  "pima.yaml": `
target: { use: logistic-regression, data: { file: pima-532.csv, response: type }, standardise: true }
sampler: { use: metropolis, draws: 20000 }
estimators: [bridge, thames]`,
};

const ONE_WORKER_MILLISECONDS = 20_000;
const PAIRS = 8;

/** The ratio of the mean times of whole commands. Each pair corrects the next one's length towards 20 s. */
export async function twoWorkers(): Promise<Omit<Row, "job">> {
  const trial = (repetitions: number): Promise<number> => command(wordsOf(1, repetitions), FILES)();
  await trial(2);
  const [few, many] = [20, 200];
  const [short, long] = [await trial(few), await trial(many)];
  const each = (long - short) / (many - few);
  let [repetitions, latest] = [many, long];
  const pairs: number[][] = [];
  while (pairs.length < PAIRS) {
    repetitions += Math.round((ONE_WORKER_MILLISECONDS - latest) / each);
    pairs.push(await pair(repetitions));
    latest = pairs[pairs.length - 1][0];
  }
  const [one, two] = [0, 1].map((side) => mean(pairs.map((times) => times[side])));
  const error = standardDeviation(pairs.map(([first, second]) => first / second)) / Math.sqrt(PAIRS);
  const row = speedUp(one / two, 1.8, 1.95);
  return {
    ...row,
    ours: duration(two),
    beside: `One worker, ${duration(one)}`,
    result: `${row.result} ± ${error.toFixed(2)}`,
  };
}

function pair(repetitions: number): Promise<number[]> {
  return inFolderWith(FILES, (folder) =>
    timesInTurns(
      [1, 2].map((workers) => ({
        turnMilliseconds: 1000 / workers,
        changesCore: workers === 1,
        start: () => startCommand(wordsOf(workers, repetitions), folder),
      })),
    ),
  );
}

function wordsOf(workers: number, repetitions: number): string[] {
  return ["run", "pima.yaml", `--out=${workers}`, `--workers=${workers}`, `--repetitions=${repetitions}`];
}

import { mean, sum } from "../../numerics/statistics/moments.ts";
import type { Manifest } from "../../results/store/manifest.ts";
import { shareOf } from "../../results/store/shard.ts";
import type { Task } from "./task.ts";

/** Long enough to hide the messages between threads, short enough that an interruption loses little. */
const TASK_SECONDS = 0.5;
const LARGEST_TASK = 20_000;

export interface Progress {
  /** Repetitions, counted over all cells. */
  readonly done: number;
  readonly total: number;
  /** Absent until there is something to judge by. */
  readonly secondsLeft?: number;
}

interface CellQueue {
  readonly name: string;
  readonly series: readonly string[];
  /** The repetitions that this run is to have: all of them, or a shard's share. */
  readonly from: number;
  readonly to: number;
  /** The first repetition that has not been handed out. */
  cursor: number;
  unassigned: number;
  unfinished: number;
  lastCount: number;
  secondsEach?: number;
}

/** Hands out the missing repetitions in tasks sized by their measured cost. None of this can affect a result. */
export class Scheduler {
  readonly #queues: ReadonlyMap<string, CellQueue>;
  readonly #isDone: (series: string, repetition: number) => boolean;
  readonly #taskSeconds: number;
  readonly #start = performance.now();
  #busySeconds = 0;

  constructor(manifest: Manifest, isDone: (series: string, repetition: number) => boolean) {
    this.#isDone = isDone;
    // A whole task is held to the limit of one repetition, and is done again in pieces if it runs over.
    this.#taskSeconds = Math.min(TASK_SECONDS, manifest.limits.seconds / 4);
    // A variant that is the same in several cells runs in the first of them.
    const claimed = new Set<string>();
    const queues = manifest.cells.map(({ name, variants }, index): CellQueue => {
      const [from, to] = shareOf(manifest, index);
      const series = variants
        .map((variant) => variant.series)
        .filter((each) => !claimed.has(each) && claimed.add(each));
      let missing = 0;
      for (let repetition = from; repetition < to; repetition++) {
        if (series.some((each) => !isDone(each, repetition))) missing++;
      }
      return { name, series, from, to, cursor: from, unassigned: missing, unfinished: missing, lastCount: 0 };
    });
    this.#queues = new Map(queues.map((queue) => [queue.name, queue]));
  }

  /** Keeps an executor on its cell, then gives it one that nobody has begun, and at the end has it help the others. */
  next(executors: number, previous?: Task | "in order"): Task | undefined {
    const own = typeof previous === "object" ? this.#queues.get(previous.cell) : undefined;
    const open = own?.unassigned ? [own] : [...this.#queues.values()].filter((queue) => queue.unassigned > 0);
    const queue = open.find(({ cursor, from }) => previous === "in order" || cursor === from) ?? open[0];
    if (!queue) return undefined;
    const missingAt = (repetition: number): string[] => queue.series.filter((each) => !this.#isDone(each, repetition));
    while (missingAt(queue.cursor).length === 0) queue.cursor++;
    const [first, series] = [queue.cursor, missingAt(queue.cursor)];
    const affordable = queue.secondsEach === undefined ? 1 : this.#taskSeconds / queue.secondsEach;
    const most = Math.min(affordable, 4 * queue.lastCount, queue.unassigned / executors, LARGEST_TASK);
    const isAlike = (repetition: number): boolean =>
      queue.series.every((each) => this.#isDone(each, repetition) === this.#isDone(each, first));
    let count = 1;
    while (count + 1 <= most && first + count < queue.to && isAlike(first + count)) count++;
    queue.cursor += count;
    queue.unassigned -= count;
    return { cell: queue.name, series, first, count };
  }

  finish({ cell, count }: Task, seconds: number): void {
    const queue = this.#queues.get(cell) as CellQueue;
    this.#busySeconds += seconds;
    queue.unfinished -= count;
    queue.lastCount = count;
    queue.secondsEach = (seconds / count + (queue.secondsEach ?? seconds / count)) / 2;
  }

  progress(): Progress {
    const queues = [...this.#queues.values()];
    const total = sum(queues.map(({ from, to }) => to - from));
    const parallelism = Math.max(1, this.#busySeconds / ((performance.now() - this.#start) / 1000));
    const typical = mean(queues.flatMap(({ secondsEach }) => secondsEach ?? []));
    const secondsLeft = sum(queues.map((queue) => queue.unfinished * (queue.secondsEach ?? typical))) / parallelism;
    const done = total - sum(queues.map(({ unfinished }) => unfinished));
    return { done, total, secondsLeft: Number.isNaN(secondsLeft) ? undefined : secondsLeft };
  }
}

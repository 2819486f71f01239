import { setTimeout } from "node:timers/promises";
import { execaSync, type ResultPromise } from "execa";

/** A process that runs only during its turns. */
export interface Contender {
  readonly turnMilliseconds: number;
  /** It keeps only one core busy, and would stay on the same one. */
  readonly changesCore: boolean;
  start(): ResultPromise;
}

/**
 * The milliseconds by the clock that each needs, while the others are suspended. On a shared host a core's speed drifts
 * by a third, and not in step with the next core's, so runs made one after another cannot be compared closely.
 */
export async function timesInTurns(contenders: readonly Contender[]): Promise<number[]> {
  const times = contenders.map(() => 0);
  const running = new Map<number, ResultPromise | undefined>(contenders.map((_, index) => [index, undefined]));
  try {
    for (let round = 0; running.size > 0; round++) {
      for (const [index, suspended] of running) {
        const { turnMilliseconds, changesCore, start } = contenders[index];
        const release = suspended && changesCore ? holdOnCore(suspended, round) : undefined;
        const began = performance.now();
        const child = suspended ?? start();
        running.set(index, child);
        child.kill("SIGCONT");
        release?.();
        const hasEnded = await Promise.race([child, setTimeout(turnMilliseconds, undefined)]);
        if (hasEnded) running.delete(index);
        else child.kill("SIGSTOP");
        times[index] += performance.now() - began;
      }
    }
  } finally {
    for (const child of running.values()) child?.kill("SIGKILL");
  }
  return times;
}

/** So that it wakes there. Once released it may use every core again. Without `taskset` nothing is done. */
function holdOnCore({ pid }: ResultPromise, round: number): () => void {
  const taskset = (...words: string[]): string | undefined =>
    execaSync("taskset", ["--all-tasks", "--pid", ...words, `${pid}`], { reject: false }).stdout;
  const [, mask] = /: ([\da-f]+)$/m.exec(taskset() ?? "") ?? [];
  if (mask === undefined) return () => {};
  const bits = Array.from({ length: 4 * mask.length }, (_, core) => 1n << BigInt(core));
  const allowed = bits.filter((bit) => bit & BigInt(`0x${mask}`));
  taskset(allowed[round % allowed.length].toString(16));
  return () => void taskset(mask);
}

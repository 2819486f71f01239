import { formatDuration } from "../reports/format/duration.ts";
import type { Progress } from "../runner/execution/scheduler.ts";

const WIDTH = 24;

/** Draws progress on standard error: one line that is redrawn on a terminal, and a line now and then in a log. */
export function progressBar(): (progress: Progress) => void {
  const { stderr } = process;
  const interval = stderr.isTTY ? 100 : 10_000;
  let drawn = -Infinity;
  return ({ done, total, secondsLeft }) => {
    if (done < total && performance.now() - drawn < interval) return;
    if (drawn === -Infinity && done > 0)
      stderr.write(`Resuming: ${done} of ${total} repetitions are stored already.\n`);
    drawn = done === total ? -Infinity : performance.now();
    const filled = Math.floor((WIDTH * done) / total);
    const left = secondsLeft === undefined || done === total ? "" : `, ${formatDuration(secondsLeft)} left`;
    const line = `[${"#".repeat(filled).padEnd(WIDTH, "-")}] ${done}/${total} repetitions${left}`;
    stderr.write(stderr.isTTY ? `\r${line}\x1b[K${done === total ? "\n" : ""}` : `${line}\n`);
  };
}

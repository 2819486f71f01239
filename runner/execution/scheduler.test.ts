import { describe, expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { SEED } from "../experiments.fixture.ts";
import { Scheduler } from "./scheduler.ts";

/** Runs one cell on simulated clocks: the worker that is first to be free reports, and takes the next task. */
function simulate(durations, workers, limits = { seconds: 600 }) {
  const cells = [{ name: "cell", variants: [{ series: "series" }] }];
  const scheduler = new Scheduler({ repetitions: durations.length, cells, limits }, () => false);
  const tasks = [];
  const take = (now, previous) => {
    const task = scheduler.next(workers, previous);
    if (!task) return [];
    tasks.push(task);
    const seconds = sum(durations.slice(task.first, task.first + task.count));
    return [{ task, seconds, end: now + seconds }];
  };
  const running = Array.from({ length: workers }).flatMap(() => take(0));
  let now = 0;
  while (running.length > 0) {
    const { task, seconds, end } = running.sort((left, right) => left.end - right.end).shift();
    now = end;
    scheduler.finish(task, seconds);
    running.push(...take(now, task));
  }
  return { tasks, busy: sum(durations) / (workers * now) };
}

/** Every worker has 20 long repetitions to do on average, so one of them left over at the end would cost it 5%. */
function hundredfold(workers, short, longShare, rng) {
  return Array.from({ length: (20 * workers) / longShare }, () => (rng.uniform() < longShare ? 100 * short : short));
}

describe.each([2, 8])("%i workers, on repetitions that differ a hundredfold,", (workers) => {
  const cases = [1e-4, 1e-3, 1e-2, 1].flatMap((short) => [0.01, 0.1, 0.5].map((longShare) => [short, longShare]));

  test.each(cases)("stay busy when short ones take %f s, and a share of %f are long", (short, longShare) => {
    const rng = new Random(`${SEED}`);
    const shares = Array.from(
      { length: 20 },
      () => simulate(hundredfold(workers, short, longShare, rng), workers).busy,
    );
    expect(sum(shares) / shares.length).toBeGreaterThan(0.9);
    expect(Math.min(...shares)).toBeGreaterThan(0.8);
  });

  test("are busy when all the long ones come last", () => {
    const durations = hundredfold(workers, 1e-3, 0.1, new Random(`${SEED}`)).sort((left, right) => left - right);
    expect(simulate(durations, workers).busy).toBeGreaterThan(0.8);
  });

  test("get each repetition once, and short ones many at a time", () => {
    const durations = hundredfold(workers, 1e-5, 0.001, new Random(`${SEED}`));
    const { tasks } = simulate(durations, workers);
    const ends = tasks.map(({ first, count }) => first + count);
    expect([...tasks.map(({ first }) => first), durations.length]).toEqual([0, ...ends]);
    expect(tasks.length).toBeLessThan(durations.length / 100);
  });
});

test("a task stays well within a short limit of time", () => {
  const { tasks } = simulate(Array(1000).fill(0.01), 2, { seconds: 0.2 });
  expect(Math.max(...tasks.map(({ count }) => count))).toBeLessThan(10);
});

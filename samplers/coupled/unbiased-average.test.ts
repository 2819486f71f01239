import { expect, test } from "vitest";
import { unbiasedAverage } from "./unbiased-average.ts";

/** X runs 0, 1, 2, ... and Y runs 9, 4, 1, 2 and then joins it, so that they meet at step 5. */
function scripted(lengths) {
  const followers = [9, 4, 1, 2];
  const starts = [{ slope: 0 }, { slope: followers.shift() }];
  let steps = 0;
  const step = ({ slope }) => {
    steps++;
    return { slope: slope + 1 };
  };
  const stepTogether = (first) => {
    const next = step(first);
    steps++;
    return [next, followers.length > 0 ? { slope: followers.shift() } : next];
  };
  const kernel = { start: () => starts.shift(), step, stepTogether };
  return { ...unbiasedAverage(kernel, ({ slope }) => [slope], { mostSteps: 100, ...lengths }), taken: steps };
}

test.each([
  ["corrects the average until the chains meet", 1, 3, 14 / 3, 9],
  ["is the whole telescoping sum at k = m = 0", 0, 0, 0 + (1 - 9) + (2 - 4) + (3 - 1) + (4 - 2), 9],
  ["is the plain average if they meet by step k + 1", 4, 8, 6, 12],
])("it %s", (_, warmUp, iterations, value, steps) => {
  expect(scripted({ warmUp, iterations })).toEqual({ value: [value], meetingTime: 5, steps, taken: steps });
});

test("chains that do not meet in time are a failure, and give no number", () => {
  expect(() => scripted({ warmUp: 1, iterations: 3, mostSteps: 4 })).toThrow("had not met after 4 steps");
});

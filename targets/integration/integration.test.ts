import { expect, test } from "vitest";
import { asRow } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { mean, standardDeviation } from "../../numerics/statistics/moments.ts";
import { SEED, targetOf } from "../../runner/experiments.fixture.ts";

test("the borehole has its known flows, at the mean input and on average", async () => {
  const { relatedTasks, truth } = await targetOf("borehole");
  const { mean: centre, integral } = truth();
  const flows = relatedTasks.tasks.map(({ at }) => at(asRow(centre.value))[0]);
  expect(flows).toEqual([56.534555, 71.043524].map((flow) => expect.closeTo(flow, 5)));
  expect(integral.value).toEqual([57.9949, 72.8786].map((flow) => expect.closeTo(flow, 4)));
  expect(relatedTasks.tasks[1].at(asRow(centre.value.with(0, -0.01)))[0]).toBe(0);
});

test.each(["step-multifidelity", "borehole", { use: "south-pair", variance: 1.5 }])(
  "the tasks of %j average to their truth",
  async (entry) => {
    const { relatedTasks, truth } = await targetOf(entry);
    for (const [task, { distribution, at }] of relatedTasks.tasks.entries()) {
      const values = at(relatedTasks.distributions[distribution].sample(new Random(`${SEED}`), 10_000));
      expect(Math.abs(mean(values) - truth().integral.value[task])).toBeLessThan(0.045 * standardDeviation(values));
    }
  },
);

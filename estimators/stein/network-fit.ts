import type { z } from "zod";
import { zeros } from "../../numerics/linear-algebra/matrix.ts";
import { concatenate } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { columnMeans } from "../../numerics/statistics/column-means.ts";
import { Block, descend, type descentOptions } from "./descent.ts";
import { Minibatches } from "./minibatches.ts";
import { SteinNetwork } from "./network.ts";
import { type Control, type Sample, scored, tasksOf } from "./samples.ts";

/** Equation 8 by Adam, with a network in place of the kernel expansion. */
export function networkFit(
  samples: readonly Sample[],
  options: z.output<typeof descentOptions> & { units: number },
  rng: Random,
): Control[] {
  const tasks = tasksOf(samples);
  const network = new SteinNetwork(samples[0].points.columns, options.units, tasks.length, rng);
  const intercepts = concatenate(samples.map(({ values }) => columnMeans(values)));
  const [inNetwork, inIntercepts] = [network.parameters.slice(), intercepts.slice()];
  const block = new Block([
    { values: network.parameters, gradient: inNetwork },
    { values: intercepts, gradient: inIntercepts },
  ]);
  descend(new Minibatches(samples, options.batch), options, rng, (batch, decay) => {
    for (let at = 0; at < inNetwork.length; at++) inNetwork[at] = 2 * options.penalty * network.parameters[at];
    inIntercepts.fill(0);
    for (const [task, { sample, column }] of tasks.entries()) {
      const [points, { values, columns }] = [scored(samples[sample]), samples[sample].values];
      for (const row of batch[sample]) {
        const error = network.at(points, row, task) + intercepts[task] - values[row * columns + column];
        network.at(points, row, task, inNetwork, (2 * error) / batch[sample].length);
        inIntercepts[task] += (2 * error) / batch[sample].length;
      }
    }
    block.step(decay * options.rate);
  });
  return samples.map(({ values: { columns } }, index) => {
    const first = tasks.findIndex(({ sample }) => sample === index);
    return {
      intercepts: intercepts.slice(first, first + columns),
      at(points) {
        const controls = zeros(points.points.rows, columns);
        for (let at = 0; at < controls.values.length; at++)
          controls.values[at] = network.at(points, Math.floor(at / columns), first + (at % columns));
        return controls;
      },
    };
  });
}

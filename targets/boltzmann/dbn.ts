import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { drawUnits } from "../../numerics/kernels/binary-units.ts";
import { mean, sum } from "../../numerics/statistics/moments.ts";
import { defineTarget, exactly, type TargetContext, type Truths } from "../contract.ts";
import { once } from "../once.ts";
import { binaryDataOption, readBinaryData } from "./binary-data.ts";
import { enumeratedLogZ, enumerateOption } from "./enumerated-truth.ts";
import { type Machine, machineOf } from "./machine.ts";
import {
  type Examples,
  examplesOf,
  machineOption,
  type PlannedMachine,
  planMachine,
  planTraining,
} from "./machine-option.ts";
import { upsideDown } from "./parameters.ts";
import { exactStackScores } from "./stack-enumeration.ts";

declare module "../contract.ts" {
  interface Capabilities {
    /** The machines of a deep belief network, from the bottom. Z is the partition function of the last. */
    readonly beliefNetwork: () => readonly Machine[];
  }
}

const layerOption = machineOption.extend({
  transposed: z.boolean().default(false).describe("Start the training from the machine below, turned upside down"),
});

export const dbn = defineTarget({
  id: "dbn",
  summary:
    "A deep belief network: a stack of restricted Boltzmann machines, each given or trained on draws from the last",
  citation: "Hinton, Osindero and Teh (2006); Salakhutdinov and Murray (2008), section 4",
  options: z.strictObject({
    layers: z.array(layerOption).min(2).describe("The machines, from the bottom"),
    data: binaryDataOption.describe("Binary examples, to train on and to score"),
    enumerate: enumerateOption
      .unwrap()
      .default(12)
      .describe("The most units, in all hidden layers below the top one, that are enumerated for the truth"),
  }),
  examples: [
    {
      layers: [{ tiny: { visible: 4, hidden: 3 } }, { tiny: { visible: 3, hidden: 5, phase: 1 } }],
      data: { simulate: { pattern: "bars-and-stripes", side: 2 }, holdOutEvery: 3 },
    },
  ],
  build(options, context) {
    const data = readBinaryData(options.data, context);
    const stack: PlannedMachine[] = [];
    let examples = examplesOf(data.training, options.data);
    for (const [index, layer] of options.layers.entries()) {
      stack.push(atOption(["layers", index], () => planLayer(layer, stack.at(-1), examples, context)));
      examples = hiddenExamples(stack[index], examples);
    }

    const truth = (): Truths => {
      const logZ = enumeratedLogZ(stack[stack.length - 1], options.enumerate, context);
      const summedUnits = sum(stack.slice(0, -1).map(({ hidden }) => hidden));
      if (logZ === undefined || summedUnits > options.enumerate) return exactly({ logZ });
      const [training, test] = (["training", "test"] as const).map((set) => {
        if (data[set].rows === 0) return undefined;
        return context.cached(["stack scores", set, examples.settings], () => {
          const machines = stack.map((machine) => machineOf(machine.parameters()));
          const { bounds, logProbabilities } = exactStackScores(machines, data[set]);
          return Float64Array.of(mean(bounds) - logZ, mean(logProbabilities) - logZ);
        });
      });
      return exactly({
        logZ,
        trainingBound: training?.[0],
        trainingLogProbability: training?.[1],
        testBound: test?.[0],
        testLogProbability: test?.[1],
      });
    };
    return {
      dimension: data.training.columns,
      beliefNetwork: once(() => stack.map((machine) => machineOf(machine.parameters(), context.meter))),
      binaryData: data,
      truth,
    };
  },
});

function planLayer(
  { transposed, ...option }: z.output<typeof layerOption>,
  below: PlannedMachine | undefined,
  examples: Examples,
  context: TargetContext,
): PlannedMachine {
  const planned = planMachine(option, examples, context);
  if (!transposed) return planned;
  if (!option.train || below?.visible !== planned.hidden) {
    throw new OptionError(
      ["transposed"],
      "This needs train, with as many hidden units as the machine below has visible ones.",
    );
  }
  return planTraining(option.train, examples, context, () => upsideDown(below.parameters()));
}

/** Fresh draws of a machine's hidden units for every batch of its own examples (equation 20). */
function hiddenExamples(planned: PlannedMachine, examples: Examples): Examples {
  return {
    units: planned.hidden,
    settings: [planned.settings, examples.settings],
    batches(size, rng) {
      const [machine, nextBatch] = [machineOf(planned.parameters()), examples.batches(size, rng)];
      return () => drawUnits(machine.hiddenInputs(nextBatch()), rng);
    },
  };
}

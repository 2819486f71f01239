import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { defineTarget, exactly, type Truths } from "../contract.ts";
import { once } from "../once.ts";
import { binaryDataOption, readBinaryData } from "./binary-data.ts";
import { enumeratedLogZ, enumerateOption } from "./enumerated-truth.ts";
import { exactGradient, exactMeanLogLikelihood } from "./enumeration.ts";
import { type Machine, machineOf } from "./machine.ts";
import { examplesOf, machineOption, planMachine } from "./machine-option.ts";
import { unitSequence } from "./unit-sequence.ts";

declare module "../contract.ts" {
  interface Capabilities {
    /** The machine whose partition function is Z. The first call may train it, at no charge. */
    readonly rbm: () => Machine;
  }
}

/** It offers no `logDensity`: a method for continuous targets would integrate that, where Z is a sum. */
export const rbm = defineTarget({
  id: "rbm",
  summary:
    "A binary restricted Boltzmann machine, given or trained, with its truth by enumeration where that is possible",
  citation: "Salakhutdinov and Murray (2008)",
  options: z.strictObject({
    machine: machineOption.describe("Where the parameters come from"),
    data: binaryDataOption.optional().describe("Binary examples, to train on and to score"),
    enumerate: enumerateOption,
    exactGradient: z
      .boolean()
      .default(false)
      .describe("Also enumerate `gradient`, that of the mean log likelihood of the training data"),
  }),
  examples: [
    { machine: { tiny: { visible: 6, hidden: 4 } } },
    {
      machine: { train: { hidden: 5, updates: 20 } },
      data: { simulate: { pattern: "bars-and-stripes" } },
      exactGradient: true,
    },
  ],
  build(options, context) {
    const data = options.data && readBinaryData(options.data, context);
    const examples = data && examplesOf(data.training, options.data);
    const planned = atOption(["machine"], () => planMachine(options.machine, examples, context));
    if (options.exactGradient && !(data && Math.min(planned.visible, planned.hidden) <= options.enumerate)) {
      throw new OptionError(["exactGradient"], `This needs data, and a layer of at most ${options.enumerate} units.`);
    }

    const truth = (): Truths => {
      const logZ = enumeratedLogZ(planned, options.enumerate, context);
      if (logZ === undefined || !data) return exactly({ logZ });
      const score = (set: Matrix): number | undefined =>
        set.rows > 0 ? exactMeanLogLikelihood(planned.parameters(), set, logZ) : undefined;
      const gradient = (): Float64Array => exactGradient(planned.parameters(), data.training, logZ);
      return exactly({
        logZ,
        trainingLogProbability: score(data.training),
        testLogProbability: score(data.test),
        gradient: options.exactGradient
          ? context.cached(["gradient", planned.settings, options.data], gradient)
          : undefined,
      });
    };
    return {
      dimension: planned.visible,
      rbm: once(() => machineOf(planned.parameters(), context.meter)),
      binaryData: data,
      variableSequence: unitSequence(planned.parameters, data?.training, context.meter),
      truth,
    };
  },
});

import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { defineTarget, exactly, type Truths } from "../contract.ts";
import { once } from "../once.ts";
import { binaryDataOption, readBinaryData } from "./binary-data.ts";
import { enumeratedLogZ, enumerateOption } from "./enumerated-truth.ts";
import { type Machine, machineOf } from "./machine.ts";
import { examplesOf, machineOption, planMachine } from "./machine-option.ts";

declare module "../contract.ts" {
  interface Capabilities {
    /** Two machines on the same visible units. The truth `logRatio` is log Z of `to`, less that of `from`. */
    readonly rbmPair: () => { readonly from: Machine; readonly to: Machine };
  }
}

export const rbmPair = defineTarget({
  id: "rbm-pair",
  summary: "Two restricted Boltzmann machines on the same visible units, and the ratio of their partition functions",
  citation: "Salakhutdinov and Murray (2008), section 3.2",
  options: z.strictObject({
    from: machineOption.describe("The machine of the denominator"),
    to: machineOption.describe("The machine of the numerator"),
    data: binaryDataOption.optional().describe("Binary examples to train on"),
    enumerate: enumerateOption,
  }),
  examples: [{ from: { tiny: { visible: 6, hidden: 4 } }, to: { tiny: { visible: 6, hidden: 3, phase: 1 } } }],
  build(options, context) {
    const examples = options.data && examplesOf(readBinaryData(options.data, context).training, options.data);
    const [from, to] = (["from", "to"] as const).map((end) =>
      atOption([end], () => planMachine(options[end], examples, context)),
    );
    if (from.visible !== to.visible) {
      throw new OptionError(["to"], `This machine has ${to.visible} visible units, but the other has ${from.visible}.`);
    }
    const truth = (): Truths => {
      const [below, above] = [from, to].map((machine) => enumeratedLogZ(machine, options.enumerate, context));
      return below === undefined || above === undefined ? {} : exactly({ logRatio: above - below });
    };
    return {
      dimension: to.visible,
      rbmPair: once(() => ({
        from: machineOf(from.parameters(), context.meter),
        to: machineOf(to.parameters(), context.meter),
      })),
      truth,
    };
  },
});

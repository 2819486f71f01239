import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { Random } from "../../numerics/random/random.ts";
import { sigmoid } from "../../numerics/special-functions.ts";
import { defineTarget } from "../contract.ts";
import { readData } from "../data-source.ts";
import { positive } from "../definition.ts";
import { LOGISTIC } from "./activation.ts";
import { ClassificationMass } from "./classification-mass.ts";
import { networkPartition, unitsOption } from "./network-chain.ts";
import { networkData, predictorColumns, splitExamples } from "./network-data.ts";
import { priorAverage, priorDrawsOption } from "./prior-average.ts";
import { simulateNetwork, simulationOption } from "./simulation.ts";

export const mlpClassification = defineTarget({
  id: "mlp-classification",
  summary: "Classification networks with one layer of logistic units, as rival models that differ in its size",
  citation: "Liang (2005), section 4",
  options: z.strictObject({
    data: networkData
      .extend({ simulate: simulationOption.optional().describe("Draw two classes from a network") })
      .describe("One observation a row. Each distinct response is a class"),
    units: unitsOption,
    priorDraws: priorDrawsOption,
    prior: z
      .strictObject({ variance: positive.default(100).describe("Of each weight and bias") })
      .prefault({})
      .describe("Independent normal weights"),
  }),
  examples: [
    { data: { simulate: { rows: 4, hidden: [[0.5, 2]], output: [-2, 4] } }, prior: { variance: 4 }, priorDraws: 4000 },
  ],
  build({ data, units, priorDraws, prior }, context) {
    const table = readData(data, context, (settings) =>
      simulateNetwork(settings, LOGISTIC, (output, rng) => Number(rng.uniform() < sigmoid(output)), context),
    );
    const name = atOption(["data", "response"], () => table.resolve(data.response));
    const labels = data.file ? context.table(data.file).labels(name) : Array.from(table.numbers(name), String);
    const classes = [...new Set(labels)].sort();
    if (classes.length > Math.max(2, labels.length / 2)) {
      throw new OptionError(["data", "response"], `${classes.length} values in ${labels.length} rows are not classes.`);
    }
    const response = Float64Array.from(labels, (label) => classes.indexOf(label));
    const { training } = splitExamples({ inputs: predictorColumns(table, data, name), response }, data, context);
    const mass = (): ClassificationMass => new ClassificationMass(training, classes.length, prior.variance);
    const partition = networkPartition(units, mass, context.meter);
    const { outputs } = mass();
    return {
      dimension: units[1] * (training.inputs.length + 1 + outputs) + outputs,
      observations: training.response,
      partition,
      truth: () => (priorDraws ? priorAverage(mass(), partition.units, priorDraws, new Random("prior average")) : {}),
    };
  },
});

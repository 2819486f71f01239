import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { Random } from "../../numerics/random/random.ts";
import { defineTarget, type TargetContext } from "../contract.ts";
import { readData } from "../data-source.ts";
import { count, positive } from "../definition.ts";
import { TANH } from "./activation.ts";
import { type Misfit, networkMisfit } from "./misfit.ts";
import type { Network } from "./network.ts";
import { type NetworkPartition, networkPartition, unitsOption } from "./network-chain.ts";
import { networkData, predictorColumns, type SplitExamples, splitExamples, standardised } from "./network-data.ts";
import { addPredictions, type Predictions } from "./prediction.ts";
import { priorAverage, priorDrawsOption } from "./prior-average.ts";
import { RegressionMass } from "./regression-mass.ts";
import { simulateNetwork, simulationOption } from "./simulation.ts";

declare module "../contract.ts" {
  interface Capabilities {
    /** Regression networks of several sizes on one data set. */
    readonly regressionNetworks: RegressionNetworks;
  }
}

export interface RegressionNetworks extends SplitExamples {
  readonly partition: NetworkPartition;
  misfit(size: number): Misfit;
  /** Adds the posterior mean of the output, given a state of one of the partition's chains. */
  addPredictions(network: Network, sums: Predictions): void;
}

const dataOption = networkData.extend({
  simulate: simulationOption
    .extend({ sd: positive.describe("Of the noise") })
    .optional()
    .describe("Draw the data from a network"),
  logAbove: positive.optional().describe("Take the log of the response, after raising smaller values to this"),
  lags: z
    .array(count)
    .min(1)
    .optional()
    .describe("Add the response this many rows earlier as inputs. There are then no others by default"),
});

export const mlpRegression = defineTarget({
  id: "mlp-regression",
  summary: "Regression networks with one layer of tanh units, as rival models that differ in its size",
  citation: "Liang (2005), section 3",
  options: z.strictObject({
    data: dataOption.describe("One observation a row"),
    standardise: z.boolean().default(false).describe("Scale the inputs and the response by their training rows"),
    units: unitsOption,
    priorDraws: priorDrawsOption,
    prior: z
      .strictObject({
        shape: positive.default(1).describe("Of the inverse gamma noise variance, ν"),
        rate: positive.default(1).describe("Of the same, η"),
        scale: positive.default(100).describe("The variance of each weight over the noise variance, τ"),
      })
      .prefault({})
      .describe("Normal weights, whose variance scales with the noise"),
  }),
  examples: [{ data: { simulate: { rows: 4, hidden: [[0.5, 2]], output: [-1, 3], sd: 0.2 } }, priorDraws: 4000 }],
  build({ data, standardise, units, priorDraws, prior }, context) {
    const given = readExamples(data, context);
    const examples = standardise ? standardised(given) : given;
    const { training } = examples;
    const mass = (capacity: number): RegressionMass => new RegressionMass(training, prior, capacity);
    const partition = networkPartition(units, mass, context.meter);
    return {
      dimension: units[1] * (training.inputs.length + 1),
      observations: training.response,
      partition,
      truth: () =>
        priorDraws ? priorAverage(mass(units[1]), partition.units, priorDraws, new Random("prior average")) : {},
      regressionNetworks: {
        ...examples,
        partition,
        misfit: (size) => networkMisfit(training, size, context.meter),
        addPredictions: (network, sums) => addPredictions(network, examples, prior.scale, sums),
      },
    };
  },
});

function readExamples(data: z.output<typeof dataOption>, context: TargetContext): SplitExamples {
  const { logAbove, lags = [] } = data;
  if (lags.length > 0 && data.training?.shuffle !== undefined) {
    throw new OptionError(["data", "training", "shuffle"], "A series with lags must stay in order.");
  }
  const table = readData(data, context, (settings) =>
    simulateNetwork(settings, TANH, (output, rng) => output + settings.sd * rng.normal(), context),
  );
  const name = atOption(["data", "response"], () => table.resolve(data.response));
  const stored = atOption(["data", "response"], () => table.numbers(name));
  const response = logAbove ? stored.map((value) => Math.log(Math.max(value, logAbove))) : stored;
  const inputs = [
    ...(lags.length > 0 && !data.predictors?.length ? [] : predictorColumns(table, data, name)),
    ...lags.map((lag) => response.map((_, row) => response[row - lag])),
  ];
  return splitExamples({ inputs, response }, data, context, Math.max(0, ...lags));
}

import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { InverseGamma, Normal } from "../../numerics/distributions/univariate.ts";
import type { Random } from "../../numerics/random/random.ts";
import { defineTarget } from "../contract.ts";
import { type Columns, chosenColumn, columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { count, inverseGammaOption, positive } from "../definition.ts";
import { EFFECTS } from "./one-way-conditionals.ts";
import { groupsOf } from "./one-way-layout.ts";
import { oneWayModel } from "./one-way-model.ts";

const simulationOption = z.strictObject({
  ...simulatedData,
  groups: count.default(2).describe("The groups, which take the rows in turn"),
  mean: z.number().default(0).describe("The mean that generates the data"),
  noiseVariance: positive.default(1).describe("The variance within a group"),
  effectVariance: z.number().nonnegative().default(1).describe("The variance of the group effects"),
});

const smallStudy = { simulate: { rows: 14, groups: 4, mean: 1 } };

/** The parameters are the mean, the noise variance, the effect variance and the effects, as far as the model has them. */
export const randomIntercept = defineTarget({
  id: "random-intercept",
  summary: "Normal observations about a common mean plus a normal effect of their group, with unknown variances",
  options: z.strictObject({
    data: z
      .strictObject({
        ...storedData,
        simulate: simulationOption.optional().describe("Draw the data from the model"),
        response: z.string().default("y").describe("The column to explain"),
        group: z.string().default("group").describe("The column of numbers that label the groups"),
      })
      .describe("One observation a row"),
    effects: z
      .enum(EFFECTS)
      .default("integrated")
      .describe("The group effects are parameters, are integrated out for the same evidence, or are left out"),
    prior: z
      .strictObject({
        mean: z.number().default(0).describe("Of the normal prior on the common mean"),
        variance: positive.default(1).describe("Of the normal prior on the common mean"),
        noiseVariance: inverseGammaOption(2, 1).describe("The prior on the variance within a group"),
        effectVariance: inverseGammaOption(2, 1).describe("The prior on the variance of the effects"),
      })
      .prefault({})
      .describe("Independent priors"),
  }),
  examples: [
    { data: smallStudy, effects: "none", prior: { mean: 2, variance: 3, noiseVariance: { shape: 3, scale: 2 } } },
    { data: smallStudy },
    { data: smallStudy, effects: "sampled", prior: { effectVariance: { shape: 4, scale: 3 } } },
  ],
  build({ data, effects, prior }, context) {
    const table = readData(data, context, ({ redraw, ...settings }) =>
      simulateGroups(settings, context.dataStream(settings, redraw)),
    );
    const response = chosenColumn(table, data, "response");
    const labels = effects === "none" ? response.map(() => 0) : chosenColumn(table, data, "group");
    const groups = groupsOf(response, labels);
    if (effects !== "none" && groups.sizes.length < 2)
      throw new OptionError(["data", "group"], "Group effects need two or more groups.");
    const priors = {
      mean: new Normal(prior.mean, prior.variance),
      noiseVariance: new InverseGamma(prior.noiseVariance.shape, prior.noiseVariance.scale),
      effectVariance: new InverseGamma(prior.effectVariance.shape, prior.effectVariance.scale),
    };
    return { ...oneWayModel(groups, priors, effects), observations: response };
  },
});

function simulateGroups(settings: Omit<z.output<typeof simulationOption>, "redraw">, rng: Random): Columns {
  const { rows, groups, mean, noiseVariance, effectVariance } = settings;
  const centres = Array.from({ length: groups }, () => new Normal(mean, effectVariance).draw(rng));
  const group = Array.from({ length: rows }, (_, row) => row % groups);
  return columnsOf({ y: group.map((j) => new Normal(centres[j], noiseVariance).draw(rng)), group });
}

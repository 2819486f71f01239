import { z } from "zod";
import { constrainedDistribution } from "../../numerics/distributions/constrained.ts";
import { bijectionFor, coordinatesOption } from "../coordinates.ts";
import { fitFrom, fitNeeds } from "../location-scale/location-scale.ts";
import { fitOption } from "../location-scale/rules.ts";
import { splitOption } from "../split.ts";
import { defineStage } from "../stage.ts";
import { elliptical, tailOptions } from "./elliptical.ts";

export const fittedProposal = defineStage({
  id: "fitted-proposal",
  per: "repetition",
  options: z
    .strictObject({
      use: z.literal("fitted"),
      fit: fitOption.default("mean-covariance"),
      split: splitOption.default(false),
      ...tailOptions.shape,
      coordinates: coordinatesOption,
    })
    .describe("A location and scale of the posterior, by default the mean and covariance of its draws"),
  needs: [],
  needsFor: fitNeeds,
  run(context, options) {
    const bijection = bijectionFor(context.target, options.coordinates);
    return constrainedDistribution(elliptical(fitFrom(context, options).shape, options), bijection);
  },
});

import { z } from "zod";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";
import { otherModesOf } from "../other-modes.ts";
import { laplaceNeeds, laplaceOptions, laplaceValue } from "./laplace-value.ts";

export const laplace = defineEstimator({
  id: "laplace",
  summary: "The normal approximation, by default at the posterior mode",
  citation: "Tierney and Kadane (1986), Journal of the American Statistical Association 81",
  options: z.strictObject(laplaceOptions),
  needs: [],
  needsFor: laplaceNeeds,
  limit: "The normal approximation, which is exact only for a normal posterior",
  deterministic: true,
  run: (context, options) => ({
    logZ: laplaceValue(context, options).logZ,
    diagnostics: options.fit === "mode-hessian" ? otherModesOf(context, options) : undefined,
  }),
});

export const laplaceMetropolis = definePreset<typeof laplace>(
  {
    ...laplace,
    deterministic: false,
    limit: `${laplace.limit}; too low in many dimensions, where no draw nears the mode`,
  },
  {
    id: "laplace-metropolis",
    summary: "The normal approximation at the best draw, with the covariance of the draws",
    citation: "Lewis and Raftery (1997), Journal of the American Statistical Association 92",
    options: { fit: "best-draw" },
  },
);

import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { inverseWishart, type MatrixDistribution, wishartAbout } from "../../numerics/distributions/wishart.ts";
import { scaled } from "../../numerics/linear-algebra/matrix.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { positive } from "../definition.ts";
import { covarianceFrom, covarianceOption } from "../gaussian/covariance-option.ts";

/** A distribution of covariance matrices. */
export const matrixOption = z.strictObject({
  family: z.enum(["inverse-wishart", "wishart"]).default("inverse-wishart").describe("The distribution"),
  degrees: positive.optional().describe("Its degrees of freedom; by default two more than the outputs"),
  scale: covarianceOption.default(1).describe("Its scale matrix: a number, the diagonal, or the rows"),
});

export interface MatrixChoice extends MatrixDistribution {
  readonly family: z.output<typeof matrixOption>["family"];
  readonly degrees: number;
  readonly scale: PositiveDefinite;
}

export function matrixChoice(option: z.output<typeof matrixOption>, outputs: number, name: string): MatrixChoice {
  const { family, degrees = outputs + 2 } = option;
  if (degrees <= outputs - 1) throw new OptionError([name, "degrees"], `Expected more than ${outputs - 1}.`);
  const scale = new PositiveDefinite(covarianceFrom(option.scale, outputs, name, "scale"));
  const distribution =
    family === "wishart"
      ? wishartAbout(new PositiveDefinite(scaled(scale.matrix, degrees)), degrees)
      : inverseWishart(scale, degrees);
  return { ...distribution, family, degrees, scale };
}

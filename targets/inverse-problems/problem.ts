import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import type { Bounds } from "../../numerics/bijection.ts";
import { reusableBuffer } from "../../numerics/density.ts";
import { uniformBox } from "../../numerics/distributions/uniform-box.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { positions } from "../../numerics/spans.ts";
import { exactly, type Target, type TargetContext } from "../contract.ts";
import { rangeOption } from "../definition.ts";
import type { Inversion } from "./capabilities.ts";
import { integratedLikelihood, noiseAt } from "./densities.ts";
import { matrixChoice, matrixOption } from "./matrix-option.ts";
import { type NoiseLaw, noiseLaw, noiseOption } from "./noise.ts";
import { dataOption, type ForwardModel, observationsOf } from "./observations.ts";
import { quadratureTruths } from "./truth.ts";

export const problemOptions = z.strictObject({
  data: dataOption,
  noise: noiseOption,
  prior: z
    .union([z.literal("flat"), z.strictObject({ box: rangeOption.describe("[low, high], for every parameter") })])
    .default({ box: [-10, 10] })
    .describe("Of θ: uniform in a `box`, or `flat` with density 1, which is improper"),
  noisePrior: z
    .union([z.literal("flat"), matrixOption])
    .prefault({})
    .describe("Of Σ. With normal noise and an inverse Wishart, the target is also an ordinary one in θ alone"),
});

/** The target whose parameters are θ. Its Z is integrated over Σ as well. */
export function inverseProblem(
  model: ForwardModel,
  { data, noise, prior, noisePrior: choice }: z.output<typeof problemOptions>,
  context: TargetContext,
): Target {
  const { dimension, outputs } = model;
  const law = noiseLaw(noise, outputs);
  const observed = observationsOf(data, model, law, context);
  if (observed.rows <= outputs) throw new OptionError(["data"], `Expected more rows than the ${outputs} outputs.`);
  const inversion = inversionOf(model, law, observed);
  const bounds: Bounds | undefined = prior === "flat" ? undefined : new Array(dimension).fill(prior.box);
  const uniform = bounds && uniformBox(bounds);
  const noisePrior = choice === "flat" ? undefined : matrixChoice(choice, outputs, "noisePrior");
  const isConjugate = noise === "normal" && noisePrior?.family === "inverse-wishart";
  const logLikelihood = isConjugate ? integratedLikelihood(inversion, noisePrior) : undefined;
  const generating = data.simulate && Float64Array.from(data.simulate.parameters);
  const hasQuadrature = noise === "normal" && dimension <= 2 && !data.simulate?.redraw;
  return {
    dimension,
    bounds,
    observations: observed.values,
    logPrior: uniform?.logDensity ?? ((_, out) => out.fill(0)),
    samplePrior: uniform?.sample,
    logLikelihood,
    noisePrior,
    inversion: {
      ...inversion,
      misfits(points, chosen) {
        context.meter.densities += points.rows * (chosen ? chosen.length / observed.rows : 1);
        return inversion.misfits(points, chosen);
      },
    },
    truth: () => ({
      // Point estimates are held to what made the data, and Σ to its best fit there (equation 64).
      ...(generating && exactly({ parameters: generating, noise: noiseAt(inversion, generating).values })),
      ...(hasQuadrature && bounds && quadratureTruths(inversion, logLikelihood, bounds, generating)),
    }),
  };
}

function inversionOf({ dimension, outputs, prediction }: ForwardModel, law: NoiseLaw, observed: Matrix): Inversion {
  const predict = prediction(observed.rows);
  const [all, point, buffer] = [positions(observed.rows), new Float64Array(dimension), reusableBuffer()];
  return {
    rows: observed.rows,
    outputs,
    law,
    misfits(points, chosen = all) {
      const errors = buffer(chosen.length * outputs);
      const residuals = { rows: chosen.length, columns: outputs, values: errors };
      const columns = law.width(chosen.length);
      const values = new Float64Array(points.rows * columns);
      for (let index = 0; index < points.rows; index++) {
        for (let j = 0; j < dimension; j++) point[j] = points.values[index * dimension + j];
        predict(point, chosen, errors);
        for (let i = 0, at = 0; i < chosen.length; i++) {
          for (let k = 0, from = chosen[i] * outputs; k < outputs; k++, at++)
            errors[at] = observed.values[from + k] - errors[at];
        }
        law.condense(residuals, values, index * columns);
      }
      return { rows: points.rows, columns, values, observations: chosen.length };
    },
  };
}

import { z } from "zod";
import { atOption } from "../../errors/option-error.ts";
import { reusableBuffer } from "../../numerics/density.ts";
import { column, gatherColumns, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { apply, squaredDistance } from "../../numerics/linear-algebra/vector.ts";
import { evenlySpaced, positions } from "../../numerics/spans.ts";
import { weightedMean } from "../../numerics/statistics/weighted-moments.ts";
import { defineTarget, type Target, type TargetContext } from "../contract.ts";
import { type Columns, chosenColumn, columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { perCoordinate, positive, spread } from "../definition.ts";
import type { Integrand } from "../integrand.ts";
import type { WeightedPoints } from "../losses.ts";
import { type Basis, basisDesign, basisOptions, shapeOption } from "./basis.ts";
import { FAMILIES, familyOption } from "./response-families.ts";
import { sparsePrior, sparsePriorOption } from "./sparse-prior.ts";

const simulationOption = z.strictObject({
  ...simulatedData,
  family: familyOption.describe("Of the model that makes the data"),
  basis: shapeOption.describe("Of the model that makes the data"),
  coefficients: perCoordinate(z.number()).describe("The intercept, and then one for each centre"),
  squaredDispersion: positive.default(0.5).describe("The noise variance, or the squared size"),
});

type Simulation = z.output<typeof simulationOption>;

/** The points of the range at which the fitted curve is reported. */
const CURVE_POINTS = 51;

export const basisRegression = defineTarget({
  id: "basis-regression",
  summary: "A generalised linear model on basis functions of one input, with a prior that favours sparse coefficients",
  citation: "Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, chapter 4",
  options: basisOptions.extend({
    data: z
      .strictObject({
        ...storedData,
        simulate: simulationOption.optional().describe("Draw the data, at inputs uniform over the range"),
        input: z.string().default("x").describe("The column that explains"),
        response: z.string().default("y").describe("The column to explain"),
      })
      .describe("One observation a row"),
    family: familyOption.describe("Of the response. Counts have a log link"),
    prior: sparsePriorOption
      .prefault({})
      .describe("The parameters are the coefficients, γ², and any squared dispersion"),
  }),
  examples: [
    { centres: 2, data: { simulate: { rows: 10, coefficients: 1 } } },
    { centres: 2, family: "poisson", prior: { law: "stable" }, data: { inline: { x: [-1, 0, 4], y: [0, 2, 5] } } },
  ],
  build(options, context): Target {
    const { data } = options;
    const table = readData(data, context, (simulate) => simulated(simulate, options, context));
    const [inputs, response] = (["input", "response"] as const).map((key) => chosenColumn(table, data, key));
    const family = FAMILIES[options.family];
    const design = basisDesign(options, inputs);
    const likelihood = atOption(["data", "response"], () => family.likelihood(response));
    const slots = positions(design.columns);
    const buffer = reusableBuffer();
    const curveDesign = basisDesign(options, evenlySpaced(options.range, CURVE_POINTS));
    const coefficients = integrand(slots.length, (points) => gatherColumns(points, slots));
    const predictorCurve = integrand(CURVE_POINTS, (points) => productTransposed(coefficients.at(points), curveDesign));
    const fitted = ({ points, shares }: WeightedPoints): Float64Array => weightedMean(coefficients.at(points), shares);
    const losses = (simulate: Simulation): Target["losses"] => {
      const truth = coefficientsOf(simulate, options);
      const trueDesign = basisDesign({ ...options, basis: simulate.basis }, evenlySpaced(options.range, CURVE_POINTS));
      const curve = apply(trueDesign, truth).map(FAMILIES[simulate.family].mean);
      return {
        coefficientError: (sample) => squaredDistance(fitted(sample), truth),
        curveError: (sample) =>
          squaredDistance(apply(curveDesign, fitted(sample)).map(family.mean), curve) / CURVE_POINTS,
      };
    };
    return {
      ...sparsePrior(options.prior, slots.length, family.hasDispersion),
      logLikelihood(points, out) {
        const predictors = { rows: points.rows, columns: design.rows, values: buffer(points.rows * design.rows) };
        productTransposed(coefficients.at(points), design, predictors);
        likelihood(predictors, column(points, points.columns - 1), out);
      },
      observations: response,
      integrands: { coefficients, predictorCurve },
      losses: data.simulate && losses(data.simulate),
      truth: data.simulate && (() => ({})),
    };
  },
});

/** The data do not depend on the fitted family, basis shape or prior, so rival models can share them. */
function simulated(simulation: Simulation, { centres, range, width }: Basis, context: TargetContext): Columns {
  const { redraw, ...settings } = simulation;
  const basis = { basis: simulation.basis, centres, range, width };
  const rng = context.dataStream({ ...settings, ...basis }, redraw);
  const family = FAMILIES[simulation.family];
  const x = new Float64Array(simulation.rows).map(() => range[0] + (range[1] - range[0]) * rng.uniform());
  const predictors = apply(basisDesign(basis, x), coefficientsOf(simulation, basis));
  const y = predictors.map((predictor) => family.draw(family.mean(predictor), simulation.squaredDispersion, rng));
  return columnsOf({ x, y });
}

function coefficientsOf({ coefficients }: Simulation, { centres }: Basis): Float64Array {
  return spread(coefficients, centres + 1, "data", "simulate", "coefficients");
}

function integrand(size: number, at: (points: Matrix) => Matrix): Integrand {
  return { size, at, expectation: () => undefined };
}

import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { column, fromColumns } from "../../numerics/linear-algebra/matrix.ts";
import { defineTarget } from "../contract.ts";
import { columnsOf, readData, simulatedData, storedData } from "../data-source.ts";
import { positive } from "../definition.ts";
import { boundedPrior, type PriorRow, withinBounds } from "./bounded-prior.ts";
import { laggedMoments, NewKeynesianModel } from "./new-keynesian-model.ts";

const SERIES = ["output", "inflation", "interest_rate"];

/** Table 3 of Oishi (2026). */
const PRIORS: readonly PriorRow[] = [
  { parameter: "gamma", family: "normal", mean: 1.5, sd: 0.375, lower: 0 },
  { parameter: "phi_pi", family: "normal", mean: 1.5, sd: 0.25, lower: 1 },
  { parameter: "phi_y", family: "normal", mean: 0.12, sd: 0.05, lower: 0 },
  { parameter: "kappa", family: "gamma", mean: 0.1, sd: 0.1 },
  ...["sigma_d", "sigma_s", "sigma_m"].map(
    (parameter): PriorRow => ({ parameter, family: "inverse-gamma", mean: 0.5, sd: 1 }),
  ),
];
const INERTIA_PRIORS = ["rho_d", "gamma_b", "rho_i"].map(
  (parameter): PriorRow => ({ parameter, family: "beta", mean: 0.5, sd: 0.2 }),
);

const simulationOption = z.strictObject({
  ...simulatedData,
  spread: positive.max(1).default(1).describe("The parameters come from the prior, with each deviation times this"),
});

export const newKeynesian = defineTarget({
  id: "new-keynesian",
  summary: "The three-equation New Keynesian model: gamma, phi_pi, phi_y, kappa, three deviations, and any inertia",
  citation: "Oishi (2026), equation 19",
  options: z.strictObject({
    inertia: z
      .boolean()
      .default(true)
      .describe("Add rho_d, gamma_b and rho_i. Without them, seven parameters set six covariances: a ridge"),
    data: z
      .strictObject({ ...storedData, simulate: simulationOption.optional().describe("Draw the data from the model") })
      .prefault({ simulate: { rows: 160 } })
      .describe(`The columns ${SERIES.join(", ")}, as deviations from the steady state in which they start`),
  }),
  examples: [{ inertia: false, data: { simulate: { rows: 20 } } }],
  build({ inertia, data }, context) {
    const priors = inertia ? [...PRIORS, ...INERTIA_PRIORS] : PRIORS;
    const model = new NewKeynesianModel(inertia);
    const table = readData(data, context, ({ rows, spread, redraw, seed }) => {
      const rng = context.dataStream({ model: "new-keynesian", inertia, spread, seed }, redraw);
      const narrowed = boundedPrior(priors.map((prior) => ({ ...prior, sd: spread * prior.sd })));
      if (!model.solve(narrowed.samplePrior(rng, 1).values))
        throw new OptionError(["data", "simulate"], "The parameters that were drawn have no unique stable solution.");
      const simulated = model.simulate(rows, rng);
      return columnsOf(Object.fromEntries(SERIES.map((name, j) => [name, column(simulated, j)])));
    });
    const series = atOption(["data"], () => fromColumns(SERIES.map((name) => table.numbers(name))));
    const moments = laggedMoments(series);
    const { dimension, bounds, logPrior, samplePrior } = boundedPrior(priors);
    return {
      dimension,
      bounds,
      observations: series.values,
      logPrior,
      samplePrior,
      logLikelihood: withinBounds(bounds, (values, at) =>
        model.solve(values, at) ? model.logLikelihood(moments) : -Infinity,
      ),
    };
  },
});

import { z } from "zod";
import { identity } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { coordinatesOption } from "../../samplers/coordinates.ts";
import { count, type Definition, positive } from "../../targets/definition.ts";
import { convexFit } from "./convex-fit.ts";
import { descentOptions } from "./descent.ts";
import { controlFunctionalFit, jointFit } from "./exact-fit.ts";
import { controlsOf } from "./expansion.ts";
import { networkFit } from "./network-fit.ts";
import { polynomialFit } from "./polynomial-fit.ts";
import { relationFrom, relationOption } from "./relation.ts";
import { type Fit, separately, tasksOf } from "./samples.ts";
import { fixedRelationFit, learningOptions, learntRelationFit } from "./stochastic-fit.ts";
import { kernelFor, kernelOptions } from "./tuning.ts";

const common = z.strictObject({
  coordinates: coordinatesOption.describe(
    "Bounded parameters are first mapped to the whole line. In the original ones the density must vanish at every bound",
  ),
  standardise: z.boolean().default(true).describe("Fit to points and values of mean 0 and deviation 1"),
  split: z
    .boolean()
    .default(true)
    .describe(
      "Correct each half of the draws by a fit to the other, which has no bias and gives a standard error; " +
        "false reports the intercept of one fit to them all",
    ),
});

const withKernel = common.extend({
  ...kernelOptions.shape,
  centres: count.min(2).default(200).describe("With split, the most draws of a half that are fitted, evenly spaced"),
});

const withDescent = withKernel.extend(descentOptions.shape);

const givenRelation = relationOption
  .prefault({ offDiagonal: 0.1 })
  .describe("B, which says how alike the tasks are: its diagonal and offDiagonal, or its rows");

export type ControlOptions = z.output<typeof common> & Partial<z.output<typeof withKernel>>;

/** A way to fit control variates. It serves as an estimator, and as the `control` of thermodynamic integration. */
export interface ControlMethod<Schema extends z.ZodObject = z.ZodObject> extends Definition<Schema> {
  /** It fits tasks with different distributions together, and so needs each one's score at the points of all. */
  readonly joint?: boolean;
  fit(options: z.output<Schema>, rng: Random): Fit;
}

function defineControl<Schema extends z.ZodObject>(method: ControlMethod<Schema>): ControlMethod {
  return method;
}

const SUN = "Sun, Barp and Briol (2023), ICML";

export const controlMethods: readonly ControlMethod[] = [
  defineControl({
    id: "zero-variance",
    summary: "Polynomial control variates from the gradient, by least squares; exact for polynomials under a normal",
    citation: "Mira, Solgi and Imparato (2013), Statistics and Computing 23",
    options: common.extend({
      degree: count.max(10).default(2).describe("The polynomials' greatest degree"),
      window: count.default(1).describe("Minimise the variance of sums of this many successive draws, for a chain"),
    }),
    fit:
      ({ degree, window }) =>
      (samples) =>
        samples.map((sample) => polynomialFit(sample, degree, window)),
  }),
  defineControl({
    id: "control-functional",
    summary: "A control variate that interpolates the integrand with a Stein kernel, in closed form",
    citation: "Oates, Girolami and Chopin (2017), Journal of the Royal Statistical Society B 79",
    options: withKernel.extend({ ridge: positive.default(1e-3).describe("Added to the kernel matrix's diagonal") }),
    fit: (options, rng) =>
      separately((samples) => controlFunctionalFit(samples[0], kernelFor(samples, options, rng), options.ridge)),
  }),
  defineControl({
    id: "stein-cv",
    summary: "A Stein kernel control variate for each task alone, fitted by Adam",
    citation: `Si, Oates, Duncan, Carin and Briol (2021), MCQMC; ${SUN}`,
    options: withDescent,
    fit: (options, rng) =>
      separately((samples) => fixedRelationFit(samples, identity(tasksOf(samples).length), options, rng)),
  }),
  defineControl({
    id: "vv-cv-fixed",
    summary: "Stein kernel control variates for all tasks jointly, fitted by Adam with a given relation between them",
    citation: SUN,
    joint: true,
    options: withDescent.extend({ relation: givenRelation }),
    fit: (options, rng) => (samples) =>
      fixedRelationFit(samples, relationFrom(options.relation, tasksOf(samples).length), options, rng),
  }),
  defineControl({
    id: "vv-cv-learnt",
    summary: "Stein kernel control variates for all tasks jointly, fitted by Adam along with the relation between them",
    citation: SUN,
    joint: true,
    options: withDescent.extend({
      relation: relationOption.prefault({}).describe("Where B starts: its diagonal and offDiagonal, or its rows"),
      ...learningOptions.shape,
    }),
    fit: (options, rng) => (samples) =>
      learntRelationFit(samples, relationFrom(options.relation, tasksOf(samples).length), options, rng),
  }),
  defineControl({
    id: "vv-cv-exact",
    summary: "Stein kernel control variates for all tasks jointly, in closed form with a given relation between them",
    citation: SUN,
    joint: true,
    options: withKernel.extend({
      relation: givenRelation,
      penalty: positive.default(1e-5).describe("λ, the weight of the control's squared norm in the kernel's space"),
    }),
    fit: (options, rng) => (samples) => {
      const relation = relationFrom(options.relation, tasksOf(samples).length);
      return jointFit(samples, kernelFor(samples, options, rng), relation, options.penalty);
    },
  }),
  defineControl({
    id: "vv-cv-convex",
    summary: "Stein kernel control variates for all tasks jointly, with their relation learnt by a convex scheme",
    citation: SUN,
    joint: true,
    options: withKernel.extend({
      penalty: positive.default(1e-5).describe("λ, the weight of the control's squared norm in the kernel's space"),
      iterations: count.max(25).default(8).describe("The updates of B, each with a fit in closed form"),
    }),
    fit: (options, rng) => (samples) =>
      controlsOf(
        samples,
        convexFit(samples, kernelFor(samples, options, rng), options.penalty, options.iterations).expansion,
      ),
  }),
  defineControl({
    id: "neural-cv",
    summary: "Stein control variates from a network whose hidden layer all tasks share, fitted by Adam",
    citation: `Wan, Zhong, Xiong and Zhu (2019), ECML PKDD; ${SUN}`,
    options: common.extend({
      ...descentOptions.shape,
      rate: positive.default(0.01).describe("Adam's first rate"),
      units: count.max(10_000).default(16).describe("In the hidden layer"),
      centres: withKernel.shape.centres,
    }),
    fit: (options, rng) => (samples) => networkFit(samples, options, rng),
  }),
];

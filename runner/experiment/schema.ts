import { z } from "zod";
import { analysisSchema } from "../../results/analysis.ts";
import { thresholdsSchema } from "../../results/gate/thresholds.ts";
import { count, perCoordinate, positive } from "../../targets/definition.ts";

/** Each repetition keeps about 60 bytes a quantity in memory. */
const MOST_REPETITIONS = 10_000_000;
/** In seconds. Timers reach no further than 24 days. */
const LONGEST_TIMEOUT = 2_000_000;

const text = z.union([z.string(), z.number()]).transform(String);
const axisValue = z.union([z.string(), z.number(), z.boolean()]);
/** Checked cell by cell, once the swept values are in place. */
const perCell = z.unknown();

export const experimentSchema = z.strictObject({
  title: text.optional().describe("The heading of the report; by default the file's name"),
  description: z.string().optional().describe("A paragraph under the heading"),
  citation: z.string().optional().describe("The paper that the experiment comes from"),
  notes: z.array(z.string()).default([]).describe("Remarks for the report, such as corrected misprints"),
  seed: z.int().default(1).describe("Every random stream derives from it"),
  repetitions: z.int().positive().max(MOST_REPETITIONS).default(100).describe("Independent runs of each cell"),
  sweep: z
    .record(z.string(), z.unknown())
    .default({})
    .describe("Axes: a list of values, or a map of named values. Every combination is a cell, and $name is its value"),
  target: perCell.refine((value) => value !== undefined, "This is required.").describe("The model and its data"),
  sampler: perCell.optional().describe("The source of posterior draws; by default exact, or else metropolis"),
  budget: perCell.optional().describe("Target evaluations a repetition for each estimator, its sampling included"),
  estimators: perCell.refine((value) => value !== undefined, "This is required.").describe("The variants to compare"),
  versus: text.optional().describe("The label that variance-reduction factors are measured against"),
  profiles: z
    .record(z.string(), z.record(z.string(), z.unknown()).nullable())
    .default({})
    .describe("Named sets of PATH: VALUE overrides, such as quick and paper"),
  limits: z
    .strictObject({
      seconds: z
        .number()
        .positive()
        .max(LONGEST_TIMEOUT)
        .default(3600)
        .describe("A repetition that runs longer is a failure"),
      megabytes: z.int().min(64).max(1e7).default(4096).describe("And so is one that takes more memory"),
    })
    .prefault({})
    .describe("What one repetition of one estimator may take"),
  gate: thresholdsSchema.prefault({}).describe("What the check command counts as a regression"),
  ...analysisSchema.shape,
});

export type Experiment = z.output<typeof experimentSchema>;

export const budgetSchema = count.optional();

/** The keys that the harness reads from an entry of `estimators`. All others are the estimator's options. */
export const variantKeys = z.object({
  label: text.optional().describe("Its name in tables; by default the id with the options that are set"),
  sampler: perCell.optional().describe("A sampler for this variant alone"),
  when: z
    .record(z.string(), z.union([axisValue, z.array(axisValue)]))
    .default({})
    .describe("Run only in the cells that have these values on these axes"),
});

const depends = z
  .array(z.string().min(1))
  .default([])
  .describe("Other files that it reads. Stored results are reused only while their bytes stay the same");

/** In place of `use`, for a target or an estimator. */
export const moduleKeys = z.object({
  module: z.string().min(1).describe("A .ts or .mjs file, from the experiment's folder"),
  depends,
});

/** In place of `use`, for an estimator. */
export const commandKeys = z.object({
  command: z.array(text).min(1).describe("A program and its arguments, run in the experiment's folder with no shell"),
  depends,
  needs: z
    .array(
      z.enum([
        "posteriorDraws",
        "posteriorLikelihoods",
        "logDensity",
        "logPrior",
        "logLikelihood",
        "gradient",
        "samplePrior",
      ]),
    )
    .default(["posteriorDraws", "logDensity"])
    .describe("What the program is given, or may ask for"),
  timeout: positive.max(LONGEST_TIMEOUT).default(600).describe("The seconds that one repetition may take"),
});

const declaredTruth = z.union([
  perCoordinate(z.number()),
  z.strictObject({
    value: perCoordinate(z.number()).describe("The value"),
    stdError: perCoordinate(z.number().nonnegative()).optional().describe("Its standard error, if it is an estimate"),
    kind: z.enum(["exact", "quadrature", "reference"]).default("reference").describe("Where it comes from"),
  }),
]);

export const declaredTruths = z.record(z.string(), declaredTruth);

/** The keys that the harness reads from `target`. All others are the target's options. */
export const targetKeys = z.object({
  truth: declaredTruths.default({}).describe("Known values by quantity, such as logZ. They replace the target's own"),
  reference: z
    .strictObject({
      estimators: z.array(z.unknown()).min(1).describe("Each supplies the quantities that have no truth yet"),
      sampler: perCell.optional().describe("The sampler of the reference run"),
      repetitions: count.min(2).default(10).describe("Their mean is the truth, and their spread gives its error"),
    })
    .optional()
    .describe("A long run whose result stands for the truth"),
  standIn: z
    .record(z.string(), z.unknown())
    .optional()
    .describe("Options that replace the target's own when its data file is not on the search path"),
});

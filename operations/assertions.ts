import { InputError } from "../errors/input-error.ts";
import { suggestion } from "../errors/suggestion.ts";
import { studentQuantile } from "../numerics/special-functions.ts";
import { formatMeasured, formatNumber, inOneLine } from "../reports/format/numbers.ts";
import { summarise } from "../results/measures/summarise.ts";
import type { Measured, QuantitySummary } from "../results/measures/summary.ts";
import { parseQuantity } from "../results/store/quantity-name.ts";
import type { ExecutionOptions } from "../runner/execution/execute.ts";
import { executeIndependently } from "../runner/execution/in-memory.ts";
import { checkWorkers } from "../runner/execution/runners.ts";
import { type Adjustments, planExperiment } from "../runner/planning/plan.ts";
import { type Experiment, sourceOf } from "./experiment-input.ts";

export interface AccuracyOptions extends Adjustments, Pick<ExecutionOptions, "workers"> {
  /** Such as `logZ`, `mean` or `mean[2]`; by default every quantity. */
  readonly quantity?: string;
  /** `relative` judges Z over the true Z, and not log Z. The log of an unbiased estimate is biased. */
  readonly scale?: "log" | "relative";
}

/** Whether a statement holds in every row, and the figures of each. */
export interface Assessment {
  readonly pass: boolean;
  readonly figures: string;
}

/** With fewer, a standard error is too rough to tell bias from noise. */
const FEWEST_REPETITIONS = 20;

export function assessUnbiased(
  experiment: string | Experiment,
  options: AccuracyOptions & { tolerance?: number },
): Promise<Assessment> {
  const { tolerance = 0 } = options;
  return assess(experiment, options, "bias", (bias, { rows, repetitions, falseAlarmRate }) => {
    if (bias.mcse !== 0 && repetitions < FEWEST_REPETITIONS)
      throw new InputError(`A test of bias needs ${FEWEST_REPETITIONS} repetitions at least.`);
    const noise = bias.mcse && bias.mcse * studentQuantile(1 - falseAlarmRate / (2 * rows), repetitions - 1);
    // The last term is the rounding of an estimator that is exact.
    const allowed = tolerance + noise + 1e-9;
    return { pass: Math.abs(bias.value) <= allowed, limit: allowed };
  });
}

export function assessRmse(
  experiment: string | Experiment,
  limit: number,
  options: AccuracyOptions,
): Promise<Assessment> {
  return assess(experiment, options, "rmse", (rmse) => ({ pass: rmse.value < limit, limit }));
}

type Rule = (
  measured: Measured,
  run: { rows: number; repetitions: number; falseAlarmRate: number },
) => { pass: boolean; limit: number };

async function assess(
  experiment: string | Experiment,
  options: AccuracyOptions,
  measure: "bias" | "rmse",
  rule: Rule,
): Promise<Assessment> {
  checkWorkers(options.workers);
  const plan = await planExperiment(sourceOf(experiment), options);
  const { variants } = summarise(await executeIndependently(plan, options));
  const nameOf = ({ estimator, cell }: (typeof variants)[0]): string =>
    cell === "default" ? estimator : `${estimator} in ${cell}`;
  const failures = variants.flatMap((variant) =>
    variant.failures.map(
      ({ count, example }) =>
        `${nameOf(variant)} failed ${count} of ${variant.repetitions} repetitions: ${example.reason}`,
    ),
  );
  if (failures.length > 0) return { pass: false, figures: failures.join("\n") };

  const isWanted = ({ quantity }: QuantitySummary): boolean =>
    options.quantity === undefined || [quantity, parseQuantity(quantity).base].includes(options.quantity);
  const rows = variants.flatMap((variant) =>
    variant.quantities.filter(isWanted).map((quantity) => ({ variant, quantity })),
  );
  if (rows.length === 0) {
    const names = variants.flatMap((variant) => variant.quantities.map(({ quantity }) => quantity));
    throw new InputError(`No estimator returned "${options.quantity}". ${suggestion(`${options.quantity}`, names)}`);
  }
  const lines = rows.map(({ variant, quantity }) => {
    const name = `${nameOf(variant)}, ${quantity.quantity}`;
    const isRelative = options.scale === "relative";
    if (!isRelative && quantity.nonPositive > 0)
      return { pass: false, text: `${name}: ${quantity.nonPositive} estimates are not positive` };
    const measured = isRelative ? quantity.relative?.[measure] : quantity[measure];
    if (!measured)
      throw new InputError(
        `${name} has no truth${isRelative ? ", or is not a log" : ""}, so its ${measure} is unknown.`,
      );
    const { pass, limit } = rule(measured, {
      rows: rows.length,
      repetitions: variant.repetitions,
      ...plan.experiment.gate,
    });
    const figure = `${isRelative ? "relative " : ""}${measure} ${inOneLine(formatMeasured(measured))}`;
    return {
      pass,
      text: `${name}: ${figure} over ${variant.repetitions} repetitions, ${pass ? "within" : "beyond"} ${formatNumber(limit, 2)}`,
    };
  });
  const failing = lines.filter(({ pass }) => !pass);
  return {
    pass: failing.length === 0,
    figures: (failing.length > 0 ? failing : lines).map(({ text }) => text).join("\n"),
  };
}

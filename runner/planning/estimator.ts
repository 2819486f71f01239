import { InputError } from "../../errors/input-error.ts";
import { atOption, atOptionAsync, OptionError } from "../../errors/option-error.ts";
import type { EstimatorDefinition } from "../../estimators/contract.ts";
import { samplers } from "../../samplers/catalogue.ts";
import { type Need, needsOf, type View } from "../../samplers/stage.ts";
import type { Target } from "../../targets/contract.ts";
import { completed } from "../../targets/metering.ts";
import { asEntry, type Chosen, type Configured, choose, configure } from "./method.ts";
import { requireNeeds, type Sampler, usesPosteriorDraws, usesSampler } from "./needs.ts";
import { chooseEstimator, type Workplace } from "./user-code.ts";

/** An estimator that is ready to run on a target. */
export interface Estimator extends Configured<EstimatorDefinition> {
  readonly sampler: Sampler;
  readonly needs: readonly Need[];
}

/** What an entry of `estimators` is planned against. */
export interface Surroundings {
  readonly target: Target;
  readonly targetId: string;
  /** The entry that applies unless the estimator names a sampler of its own. */
  readonly sampler?: unknown;
  readonly budget?: number;
  /** Without it, only built-in estimators can be named. */
  readonly workplace?: Workplace;
}

/** Without `use`, the sampler is exact where the target allows that. */
export function planSampler(
  entry: unknown,
  target: Target,
  needs: readonly Need[] = [],
  evaluations?: number,
): Sampler {
  const tempered = needs.includes("temperedDraws");
  const isExact = target.samplePosterior && (target.sampleTempered || !tempered);
  const chosen = choose("sampler", samplers, { use: isExact ? "exact" : "metropolis", ...asEntry(entry ?? {}) });
  const sampler = configure(chosen, ["use"]);
  if (evaluations === undefined) return sampler;
  return configure(budgeted(chosen, sampler.definition.budget(Math.max(1, evaluations), sampler.options, tempered)));
}

export async function planEstimator(
  entry: unknown,
  harnessKeys: readonly string[],
  around: Surroundings,
): Promise<Estimator> {
  const { target, targetId, budget } = around;
  const chosen = await chooseEstimator(entry, harnessKeys, target, around.workplace);
  const { definition } = chosen;
  const written = configure(chosen, harnessKeys);
  const spending = budget === undefined ? {} : (definition.budget?.(budget, written.options) ?? { sampling: budget });
  const configured = spending.options ? configure(budgeted(chosen, spending.options), harnessKeys) : written;
  const needs = needsOf(definition, configured.options);
  const runs = needs.includes("otherDraws") && (usesPosteriorDraws(needs) || needs.includes("drawBlocks")) ? 2 : 1;
  const sampling = usesSampler(needs) ? spending.sampling && Math.floor(spending.sampling / runs) : undefined;
  const sampler = atOption(["sampler"], () =>
    planSampler(samplerEntry(chosen, around.sampler), target, needs, sampling),
  );
  requireNeeds(definition.id, needs, sampler, target, targetId);
  definition.check?.(configured.options, target);
  const files = [...configured.files];
  for (const name of definition.delegates ?? []) {
    const choice = (configured.options as Record<string, unknown>)[name];
    if (choice === undefined) continue;
    const delegate = await atOptionAsync([name], () =>
      planEstimator(choice, ["sampler"], ofDelegates(definition, around)),
    );
    if (delegate.needs.includes("truth"))
      throw new InputError(`A yardstick cannot serve as the ${name} of ${definition.id}.`);
    files.push(...delegate.files);
  }
  return { ...configured, files, sampler, needs };
}

function ofDelegates({ id, derivedTarget }: EstimatorDefinition, { target, targetId }: Surroundings): Surroundings {
  if (!derivedTarget) return { target, targetId };
  return { target: completed(derivedTarget(target as View<Need>)), targetId: `that ${id} derives from ${targetId}` };
}

/** A preset's sampler takes all the settings of an experiment's sampler of its own kind, and the `draws` of any other. */
function samplerEntry({ definition, settings }: Chosen<EstimatorDefinition>, ofExperiment: unknown): unknown {
  const use = definition.preset?.sampler;
  if (use === undefined) return settings.sampler ?? ofExperiment;
  if (settings.sampler !== undefined) return { use, ...asEntry(settings.sampler) };
  const shared = asEntry(ofExperiment ?? {});
  return shared.use === use ? shared : { use, draws: shared.draws };
}

function budgeted<Kind extends Chosen<EstimatorDefinition> | Chosen<Sampler["definition"]>>(
  chosen: Kind,
  options: object,
): Kind {
  const clash = Object.keys(options).find((key) => chosen.settings[key] !== undefined);
  if (clash) throw new OptionError([clash], "The budget sets this. Remove one of the two.");
  return { ...chosen, settings: { ...chosen.settings, ...options } };
}

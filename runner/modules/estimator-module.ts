import { z } from "zod";
import type { EstimatorDefinition } from "../../estimators/contract.ts";
import type { Need } from "../../samplers/stage.ts";
import type { Capability } from "../../targets/contract.ts";
import { isRecord, parseSetting } from "../experiment/parse.ts";
import { userContext } from "./estimator-context.ts";
import { type Loaded, namingKeys, type Options, optionsKey, UserModule, userFunction } from "./user-module.ts";

const CAPABILITIES = [
  "logDensity",
  "logPrior",
  "logLikelihood",
  "samplePrior",
  "samplePosterior",
  "sampleTempered",
  "gradient",
  "hessian",
] as const satisfies Capability[];

const PROVISIONS = ["posteriorDraws", "posteriorLikelihoods", "temperedDraws", "truth"] as const satisfies Need[];

/** `offered` are the capabilities of the target at hand, among which a family of models may have its own. */
function exportSchema(offered: readonly string[]): z.ZodType<Partial<EstimatorDefinition>> {
  const capabilities = [...new Set([...CAPABILITIES, ...offered])];
  return z.strictObject({
    ...namingKeys,
    options: optionsKey,
    needs: z.array(z.enum([...PROVISIONS, ...capabilities])).optional(),
    prefers: z.array(z.enum(capabilities)).optional(),
    run: userFunction,
    needsFor: userFunction.optional(),
    check: userFunction.optional(),
    budget: userFunction.optional(),
    delegates: z.array(z.string()).optional(),
    derivedTarget: userFunction.optional(),
    deterministic: z.boolean().optional(),
    limit: z.string().optional(),
    example: z.unknown().optional(),
  }) as z.ZodType<Partial<EstimatorDefinition>>;
}

/**
 * The estimator in a user's file, with the files that its results depend on. The default export is `{ needs, run }`,
 * a function from `options` to that, or what `defineEstimator` returns. Mistakes are an `InputError`.
 */
export async function loadEstimatorModule(
  path: string,
  options: Options = {},
  offered: readonly string[] = [],
): Promise<Loaded<EstimatorDefinition>> {
  const module = new UserModule(path);
  const written = (await module.load(options)).exported as EstimatorDefinition;
  const checked = module.checking(() => parseSetting(exportSchema(offered), written));
  const definition: EstimatorDefinition = {
    ...checked,
    id: checked.id ?? module.name,
    summary: checked.summary ?? "An estimator from a module",
    options: checked.options ?? z.looseObject({}),
    needs: checked.needs ?? [],
    needsFor: written.needsFor && ((settings) => module.checking(() => written.needsFor?.(settings) ?? [])),
    check: written.check && ((settings, space) => module.checking(() => written.check?.(settings, space))),
    budget: written.budget && ((total, settings) => module.checking(() => written.budget?.(total, settings) ?? {})),
    async run(context, settings) {
      try {
        return await written.run(userContext(context), copyOf(settings));
      } catch (error) {
        throw module.failure(error);
      }
    },
  };
  return { definition, files: module.files, streamName: checked.id ?? "module" };
}

/** Most modules have no options, and are spared the cost of cloning. */
function copyOf(settings: unknown): unknown {
  return isRecord(settings) && Object.keys(settings).length === 0 ? {} : structuredClone(settings);
}

import { InputError } from "../errors/input-error.ts";
import { suggestion } from "../errors/suggestion.ts";
import { estimators } from "../estimators/catalogue.ts";
import { bundledExperiments } from "../runner/experiment/bundled.ts";
import { optionsSchema } from "../runner/experiment/json-schema.ts";
import { sourceFromFile } from "../runner/experiment/source.ts";
import { samplers } from "../samplers/catalogue.ts";
import { targets } from "../targets/catalogue.ts";
import type { Definition } from "../targets/definition.ts";

export interface ListEntry {
  readonly id: string;
  readonly summary: string;
  readonly citation?: string;
  /** The definition of which this is a special case. */
  readonly presetOf?: string;
  /** What an estimator always needs of its target. */
  readonly needs?: readonly string[];
  /** What an estimator tends to, where that is not the truth. */
  readonly limit?: string;
  /** The JSON Schema of each option, with its description and default. */
  readonly options?: Readonly<Record<string, { readonly description?: string; readonly default?: unknown }>>;
  /** Where an experiment is. */
  readonly file?: string;
}

const LISTS = {
  estimators: (): ListEntry[] => estimators.map((each) => ({ ...listed(each), needs: each.needs, limit: each.limit })),
  targets: (): ListEntry[] => targets.map(listed),
  samplers: (): ListEntry[] => samplers.map(listed),
  experiments: (): ListEntry[] =>
    bundledExperiments().map(({ id, file }) => ({ id, summary: String(sourceFromFile(file).content.title), file })),
};

export function list(kind: keyof typeof LISTS): ListEntry[] {
  if (Object.hasOwn(LISTS, kind)) return LISTS[kind]();
  throw new InputError(`There is no list of "${kind}". ${suggestion(kind, Object.keys(LISTS))}`);
}

function listed(definition: Definition): ListEntry {
  const { id, summary, citation, preset } = definition;
  return {
    id,
    summary,
    citation,
    presetOf: preset?.of,
    options: optionsSchema(definition).properties as ListEntry["options"],
  };
}

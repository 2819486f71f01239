import { z } from "zod";
import { estimators } from "../../estimators/catalogue.ts";
import { samplers } from "../../samplers/catalogue.ts";
import { targets } from "../../targets/catalogue.ts";
import type { Definition } from "../../targets/definition.ts";
import { isRecord } from "./parse.ts";
import { budgetSchema, commandKeys, experimentSchema, moduleKeys, targetKeys, variantKeys } from "./schema.ts";

type JsonSchema = z.core.JSONSchema.JSONSchema;

const SWEPT: JsonSchema = { $ref: "#/definitions/swept" };
const SAMPLER: JsonSchema = { $ref: "#/definitions/sampler" };

function jsonSchema(schema: z.ZodType): JsonSchema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, {
    io: "input",
    target: "draft-7",
    unrepresentable: "any",
  });
  return converted;
}

/** A definition's options as JSON Schema, with a preset's values as the defaults. */
export function optionsSchema({ options, preset }: Definition): JsonSchema {
  const schema = jsonSchema(options);
  const properties = Object.entries(schema.properties ?? {}).map(([name, property]) => [
    name,
    preset && name in preset.options ? { ...(property as JsonSchema), default: preset.options[name] } : property,
  ]);
  const required = schema.required?.filter((name) => !(preset && name in preset.options));
  return { ...schema, properties: Object.fromEntries(properties), required };
}

/** For editors. It helps with names and types; `validate` has the last word. */
export function experimentJsonSchema(): JsonSchema {
  const schema = jsonSchema(experimentSchema);
  const definitions: Record<string, JsonSchema> = {};
  const estimator = entryOf(
    definitions,
    "estimator",
    estimators,
    { ...jsonSchema(variantKeys).properties, sampler: SAMPLER },
    [moduleKeys, commandKeys],
  );
  const sampler = entryOf(definitions, "sampler", samplers, {});
  const perCell: Record<string, JsonSchema> = {
    target: entryOf(definitions, "target", targets, jsonSchema(targetKeys).properties, [moduleKeys]),
    sampler: SAMPLER,
    budget: { anyOf: [jsonSchema(budgetSchema), SWEPT] },
    estimators: { anyOf: [{ type: "array", minItems: 1, items: estimator }, SWEPT] },
  };
  const properties = Object.entries(schema.properties ?? {}).map(([key, each]) => [
    key,
    { ...(each as JsonSchema), ...perCell[key] },
  ]);
  return {
    ...schema,
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "evidence-bench experiment",
    properties: Object.fromEntries(properties),
    required: ["target", "estimators"],
    definitions: {
      ...(schema.definitions as object),
      swept: { type: "string", pattern: "^\\$", description: "The value of an axis of the sweep" },
      sampler,
      ...definitions,
    },
  };
}

/**
 * An id, or a map whose `use` decides which options it may have. Users' own code may have any. Each id's options are
 * added to `definitions`, since a validator that compiles them all into one function overflows its stack.
 */
function entryOf(
  definitions: Record<string, JsonSchema>,
  kind: string,
  catalogue: readonly Definition[],
  harnessKeys: JsonSchema["properties"],
  userCode: readonly z.ZodType[] = [],
): JsonSchema {
  const id: JsonSchema = {
    anyOf: [...catalogue.map(({ id, summary }) => ({ const: id, description: summary })), SWEPT],
  };
  const byUse = catalogue.map((definition) => {
    const options = optionsSchema(definition);
    const name = `${kind}.${definition.id}`;
    definitions[name] = sweepable({ ...options, properties: { ...options.properties, ...harnessKeys, use: {} } });
    return {
      if: { properties: { use: { const: definition.id } }, required: ["use"] },
      // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
      then: { $ref: `#/definitions/${name}` },
    };
  });
  const own = userCode
    .map(jsonSchema)
    .map((keys) => sweepable({ ...keys, properties: { ...keys.properties, ...harnessKeys } }));
  const builtIn: JsonSchema = { type: "object", properties: { use: id, module: false, command: false }, allOf: byUse };
  return { anyOf: [id, builtIn, ...own] };
}

/** The same schema, with `$name` allowed in place of any value inside it. */
function sweepable(schema: JsonSchema): JsonSchema {
  const orSwept = (inner: unknown): unknown => {
    if (Array.isArray(inner)) return inner.map(orSwept);
    return isRecord(inner) ? { description: inner.description, anyOf: [sweepable(inner), SWEPT] } : inner;
  };
  const entries = Object.entries(schema).map(([key, value]) => {
    if (key === "items" || key === "additionalProperties") return [key, orSwept(value)];
    if (key === "anyOf" || key === "oneOf") return ["anyOf", (value as JsonSchema[]).map(sweepable)];
    if (key !== "properties") return [key, value];
    return [key, Object.fromEntries(Object.entries(value as object).map(([name, inner]) => [name, orSwept(inner)]))];
  });
  return Object.fromEntries(entries);
}

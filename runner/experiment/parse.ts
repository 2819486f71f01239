import type { z } from "zod";
import { OptionError, type Path } from "../../errors/option-error.ts";
import { suggestion } from "../../errors/suggestion.ts";

type Issue = z.core.$ZodIssue;

/** Parses a setting, or throws its first mistake in plain words. `siblings` are keys that a caller has taken out. */
export function parseSetting<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  siblings: readonly string[] = [],
): z.output<Schema> {
  const result = schema.safeParse(input, { reportInput: true, error: (issue) => explain(issue, siblings) });
  if (result.success) return result.data;
  throw firstMistake(result.error.issues, []);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return "nothing";
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : "a list";
  if (typeof value === "object") return "a map";
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

function firstMistake(issues: readonly Issue[], prefix: Path): OptionError {
  // A misspelt key also leaves a required one missing; the misspelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = [...prefix, ...(issue.path as Path)];
  if (issue.code === "unrecognized_keys") return new OptionError([...path, issue.keys[0]], issue.message);
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return new OptionError(path, issue.message);
  const fitting = issue.errors.filter((branch) => !branch.some(isWrongKind));
  // A word that is not among the named values may have been meant as true or false.
  const mayBeBoolean =
    typeof issue.input === "string" &&
    issue.errors
      .flat()
      .some((each) => each.code === "invalid_type" && each.expected === "boolean" && each.path.length === 0);
  if (fitting.length > 0 && !mayBeBoolean)
    return firstMistake(
      fitting.reduce((a, b) => (b.length < a.length ? b : a)),
      path,
    );
  if (issue.input === undefined) return new OptionError(path, "This is required.");
  const kinds = new Set(issue.errors.flat().flatMap(expectedBy));
  return new OptionError(path, `Expected ${[...kinds].join(" or ")}, but found ${describeValue(issue.input)}.`);
}

function isWrongKind(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code === "invalid_union")
    return issue.errors.length > 0 && issue.errors.every((each) => each.some(isWrongKind));
  return issue.code === "invalid_type" || (issue.code === "invalid_value" && typeof issue.input !== "string");
}

function expectedBy(issue: Issue): string[] {
  if (issue.code === "invalid_type") return [KINDS[issue.expected] ?? issue.expected];
  if (issue.code === "invalid_union") return issue.errors.flat().flatMap(expectedBy);
  return issue.code === "invalid_value" ? issue.values.map(describeValue) : [];
}

const KINDS: Readonly<Record<string, string>> = {
  int: "a whole number",
  number: "a number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "a map",
  record: "a map",
};

function explain(issue: z.core.$ZodRawIssue, siblings: readonly string[]): string | undefined {
  const found = describeValue(issue.input);
  switch (issue.code) {
    case "unrecognized_keys": {
      const valid = [...Object.keys((issue.inst as z.ZodObject).shape), ...(issue.path?.length ? [] : siblings)];
      return `Unknown key "${issue.keys[0]}". ${suggestion(issue.keys[0], valid)}`;
    }
    case "invalid_type":
      if (issue.input === undefined) return "This is required.";
      return `Expected ${KINDS[issue.expected] ?? issue.expected}, but found ${found}.`;
    case "invalid_value":
      return `Unknown value ${found}. ${suggestion(String(issue.input), issue.values.map(String))}`;
    case "invalid_union":
      return issue.discriminator === undefined ? undefined : unknownKind(issue, issue.discriminator);
    case "too_small":
      return outOfRange(issue.origin, `${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`, found);
    case "too_big":
      return outOfRange(issue.origin, `${issue.inclusive ? "at most" : "less than"} ${issue.maximum}`, found);
    default:
      return undefined;
  }
}

function unknownKind({ inst, input }: z.core.$ZodRawIssue, key: string): string {
  const valid = Array.from((inst as z.ZodType)._zod.propValues?.[key] ?? [], String);
  const given = (input as Record<string, unknown>)[key];
  if (given === undefined) return `This is required. Choose from ${valid.join(", ")}.`;
  return `Unknown value ${describeValue(given)}. ${suggestion(String(given), valid)}`;
}

function outOfRange(origin: string, limit: string, found: string): string {
  if (origin === "string") return `Its length must be ${limit}.`;
  return origin === "array" ? `The length of this list must be ${limit}.` : `This must be ${limit}, but is ${found}.`;
}

import { z } from "zod";
import { Failure, messageOf } from "../../errors/failure.ts";
import { OptionError } from "../../errors/option-error.ts";
import { count } from "../../targets/definition.ts";
import { parseSetting } from "../experiment/parse.ts";

/** It changes only when a program that speaks the old one would misread the new. */
export const PROTOCOL = 1;

const EVALUABLE = ["logDensity", "logPrior", "logLikelihood", "gradient"] as const;

const LONGEST_EXCERPT = 80;

const messageSchema = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("evaluate"),
    function: z.enum(EVALUABLE),
    points: z.array(z.array(z.custom<number>((x) => typeof x === "number", "Expected a number."))),
  }),
  z.strictObject({ type: z.literal("samplePrior"), count }),
  z.strictObject({ type: z.literal("estimate"), id: z.int(), estimate: z.record(z.string(), z.unknown()) }),
  z.strictObject({
    type: z.literal("failure"),
    id: z.int(),
    kind: z.enum(["error", "not-finite", "not-converged", "singular"]).default("error"),
    reason: z.coerce.string(),
  }),
]);

/** What a program may say. */
export type Message = z.output<typeof messageSchema>;

/** JSON has no such numbers. R, Python, Julia and C all read the first three spellings. */
const SPELT = new Map([
  ["Inf", Infinity],
  ["-Inf", -Infinity],
  ["NaN", Number.NaN],
  ["Infinity", Infinity],
  ["-Infinity", -Infinity],
]);

export function writeMessage(message: object): string {
  const json = JSON.stringify(message, (_, value: unknown) => {
    if (value instanceof Float64Array) return Array.from(value);
    return typeof value === "number" && !Number.isFinite(value) ? String(value).replace("Infinity", "Inf") : value;
  });
  return `${json}\n`;
}

/** Throws a `Failure` that quotes the line, unless it is a message. */
export function readMessage(line: string): Message {
  try {
    return parseSetting(messageSchema, parseJson(line));
  } catch (error) {
    const excerpt = line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT)}...` : line;
    const problem =
      error instanceof OptionError
        ? [error.path.join("."), messageOf(error)].filter(Boolean).join(": ")
        : "It is not JSON. Anything but messages belongs on standard error.";
    throw new Failure("error", `The program wrote \`${excerpt}\`, which is no message. ${problem}`);
  }
}

function parseJson(line: string): unknown {
  if (!/Inf|NaN/.test(line)) return JSON.parse(line);
  // Python writes these words bare. Strings are matched too, so that the same words inside them are passed over.
  const quoted = line.replace(/"(?:[^"\\]|\\.)*"?|-?Infinity|NaN/g, (word) => (SPELT.has(word) ? `"${word}"` : word));
  return JSON.parse(quoted, (_, value) => SPELT.get(value) ?? value);
}

import { parse } from "yaml";
import { messageOf } from "../../errors/failure.ts";
import { InputError } from "../../errors/input-error.ts";

/** Splits PATH=VALUE, and reads the value as YAML. An equals sign in brackets or quotes belongs to the path. */
export function parseAssignment(assignment: string): [path: string, value: unknown] {
  const [at] = separators(assignment, "=");
  if (at === undefined) throw new InputError(`--set ${assignment}: Expected PATH=VALUE, such as sampler.draws=500.`);
  try {
    return [
      assignment.slice(0, at).trim(),
      parse(assignment.slice(at + 1), { prettyErrors: false, logLevel: "error" }),
    ];
  } catch (error) {
    throw new InputError(`--set ${assignment}: The value is not valid YAML. ${messageOf(error)}.`);
  }
}

/** The keys of a dotted path. A key in double quotes is taken as it stands, and `list[0]` is `list.0`. */
export function keysOf(path: string): string[] {
  const ends = [...separators(path, "."), path.length];
  return ends.flatMap((end, index) => {
    const key = path.slice(index === 0 ? 0 : ends[index - 1] + 1, end);
    if (/^".*"$/s.test(key)) return key.slice(1, -1);
    return /^[^[]*(\[\d+\])*$/.test(key) ? key.split(/[[\]]/).filter(Boolean) : key;
  });
}

/** As it must be written in a path. */
export function asKey(name: string): string {
  return separators(`${name}=`, "=")[0] === name.length && keysOf(name)[0] === name ? name : `"${name}"`;
}

/** Where a character stands outside all brackets and quoted keys. */
function separators(text: string, separator: string): number[] {
  const found: number[] = [];
  let depth = 0;
  for (const { 0: piece, index } of text.matchAll(/(?<=^|\.)".*?"(?=[.=]|$)|./gs)) {
    if (piece === "[") depth++;
    else if (piece === "]") depth = Math.max(depth - 1, 0);
    else if (piece === separator && depth === 0) found.push(index);
  }
  return found;
}

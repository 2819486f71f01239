import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, extname, resolve } from "node:path";
import { InputError } from "../../errors/input-error.ts";
import { atOption } from "../../errors/option-error.ts";
import { type UsedFile, usedFile } from "../planning/used-file.ts";

/** A word like this is meant for a file, so a slip in it can be caught before anything runs. */
const SCRIPT = /^[^-\s][^\s=]*\.(r|py|jl|m|sh|rb|pl|[cm]?js|ts|jar)$/i;

/** A program with its arguments, known to exist. */
export interface Command {
  /** That of its script, or else of the program, without the extension. */
  readonly name: string;
  readonly words: readonly string[];
  readonly folder: string;
  readonly files: readonly UsedFile[];
}

export function checkCommand(words: readonly string[], folder: string, depends: readonly UsedFile[]): Command {
  const [program] = words;
  const isPath = basename(program) !== program;
  atOption([0], () => requireProgram(program, isPath, folder));
  const named = words.flatMap((word, index) => {
    const name = word.replace(/^--?[\w-]+=/, "");
    const exists = isFile(resolve(folder, name));
    const isNamed = index === 0 ? isPath && exists : exists || SCRIPT.test(word);
    return isNamed ? atOption([index], () => usedFile(name, folder)) : [];
  });
  return { name: commandName(words), words, folder, files: [...named, ...depends] };
}

/** That of its script, or else of its program, without the extension. */
export function commandName(words: readonly string[]): string {
  const namesake = words.find((word) => SCRIPT.test(word)) ?? words[0];
  return basename(namesake, extname(namesake));
}

/** A process reads its files when it starts, which may be long after they were fingerprinted. */
export function requireUnchanged({ files, folder }: Command): void {
  const changed = files.find(({ name, sha256 }) => usedFile(name, folder).sha256 !== sha256);
  if (changed) throw new InputError(`${changed.name} changed during the run. Run it again.`);
}

function requireProgram(program: string, isPath: boolean, folder: string): void {
  const places = isPath ? [""] : (process.env.PATH ?? "").split(delimiter);
  const endings = ["", ...(process.env.PATHEXT?.split(delimiter) ?? [])];
  const found = places.flatMap((place) => endings.map((end) => resolve(folder, place, program + end))).filter(isFile);
  if (found.some(isExecutable)) return;
  if (found.length > 0) throw new InputError(`${found[0]} is not executable.`);
  const advice = /\s/.test(program)
    ? " No shell is used: give each word as an entry of the list."
    : isFile(resolve(folder, program))
      ? ` For the file beside the experiment, write ./${program}.`
      : "";
  throw new InputError(`There is no program "${program}" ${isPath ? `in ${folder}` : "on the PATH"}.${advice}`);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { InputError } from "../errors/input-error.ts";
import { experimentsNamed } from "../runner/experiment/bundled.ts";
import { packagePath } from "../runner/installation.ts";

/** Copies a bundled experiment to `experiment.yaml`, with a line that points editors to the schema, and returns its path. */
export function init(name = "starter/prostate", { out = "." }: { readonly out?: string } = {}): string {
  const found = experimentsNamed(name);
  if (found.length > 1) {
    throw new InputError(`${name} has several experiments. Choose from ${found.map(({ id }) => id).join(", ")}.`);
  }
  const file = join(out, "experiment.yaml");
  if (existsSync(file)) throw new InputError(`${file} exists already, and init never overwrites it.`);
  const schema = relative(resolve(out), packagePath("dist", "experiment.schema.json")).replaceAll(sep, "/");
  const text = readFileSync(found[0].file, "utf8");
  mkdirSync(out, { recursive: true });
  writeFileSync(file, `# yaml-language-server: $schema=${schema}\n${text}`, { flag: "wx" });
  return file;
}

import { readdirSync } from "node:fs";
import { InputError } from "../../errors/input-error.ts";
import { suggestion } from "../../errors/suggestion.ts";
import { packagePath } from "../installation.ts";

export interface BundledExperiment {
  /** As `starter/prostate`: the folder, then the file without its extension. */
  readonly id: string;
  readonly folder: string;
  readonly file: string;
}

export function bundledExperiments(): BundledExperiment[] {
  const folders = readdirSync(packagePath("experiments"), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  return folders
    .flatMap(({ name: folder }) =>
      readdirSync(packagePath("experiments", folder))
        .filter((name) => name.endsWith(".yaml"))
        .map((name) => ({
          id: `${folder}/${name.slice(0, -5)}`,
          folder,
          file: packagePath("experiments", folder, name),
        })),
    )
    .sort((left, right) => left.id.localeCompare(right.id, "en", { numeric: true }));
}

/** The experiment with this id, or all those of the folder with this name. */
export function experimentsNamed(name: string): BundledExperiment[] {
  const all = bundledExperiments();
  const found = all.filter(({ id, folder }) => name === id || name === folder);
  if (found.length > 0) return found;
  const names = [...new Set(all.map(({ folder }) => folder)), ...all.map(({ id }) => id)];
  throw new InputError(`There is no paper or experiment "${name}". ${suggestion(name, names)}`);
}

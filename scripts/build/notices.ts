import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

/** The licences and notices of the packages that these files belong to, with each text once. */
export function noticesOf(files: readonly string[]): string {
  const matches = files.map((file) => PACKAGE_FOLDER.exec(file)).filter((match) => match !== null);
  const folders = new Map(matches.map(([folder, name]) => [folder, name]));
  const holders = new Map<string, string[]>();
  for (const [folder, name] of folders) {
    for (const text of textsIn(folder)) holders.set(text, [...(holders.get(text) ?? []), name]);
  }
  return Array.from(holders, ([text, names]) => `# ${names.sort().join(", ")}\n\n${text}\n`).join("\n");
}

/** A package with no file for its licence has it as the last section of its README. */
function textsIn(folder: string): string[] {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
  const files = readdirSync(folder).filter((each) => /^(licen[cs]e|notice)/i.test(each));
  if (files.length > 0) return files.map(read);
  const section = /^(#+ )?licen[cs]e\b[\s\S]*/im.exec(read("README.md"));
  if (section) return [section[0]];
  throw new Error(`${folder} would be bundled without its licence.`);
}

import { type ListEntry, list } from "../../operations/list.ts";

const OPENING = `# Catalogue

\`npm run catalogue\` writes this page from the definitions. \`evidence-bench list estimators ID\` describes the options of an
entry, with their defaults, and so do \`list targets ID\` and \`list samplers ID\`. A preset is another entry with some options
set. The pages on [methods](methods.md) say how each family works, and [Choosing an estimator](choosing.md) which to use.`;

/** The text of docs/catalogue.md. */
export function cataloguePage(): string {
  const sections = [
    section("Estimators", list("estimators"), { Needs: ({ needs = [] }) => codes(needs) }),
    section("Targets", list("targets")),
    section("Samplers", list("samplers")),
  ];
  return `${[OPENING, ...sections].join("\n\n")}\n`;
}

type Columns = Record<string, (entry: ListEntry) => string>;

function section(title: string, entries: readonly ListEntry[], further: Columns = {}): string {
  const columns: Columns = {
    Id: ({ id }) => codes([id]),
    Is: ({ summary, limit }) => (limit ? `${summary}. Limit: ${limit}` : summary),
    ...further,
    Options: ({ presetOf, options = {} }) =>
      presetOf ? `A preset of ${codes([presetOf])}` : codes(Object.keys(options)),
    Source: ({ citation = "" }) => citation,
  };
  const rows = [
    Object.keys(columns),
    Object.keys(columns).map(() => "---"),
    ...entries
      .toSorted((left, right) => (left.id < right.id ? -1 : 1))
      .map((entry) => Object.values(columns).map((cell) => cell(entry).replace(/[|*]/g, "\\$&"))),
  ];
  return [`## ${title}`, "", ...rows.map((cells) => `| ${cells.join(" | ")} |`)].join("\n");
}

function codes(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(", ");
}

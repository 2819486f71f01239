import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const findData = (name) =>
  (process.env.EVIDENCE_BENCH_DATA ?? "")
    .split(delimiter)
    .flatMap((folder) => [join(folder, name), join(folder, "external", name)])
    .find(existsSync);

/** Undefined unless the files are on the data search path. */
export const [usData, usPriors] = ["smets-wouters-us.csv", "smets-wouters-priors.csv"].map(findData);

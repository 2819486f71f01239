import { NORMAL_95, sigmoid } from "../../numerics/special-functions.ts";
import type { Evidence } from "../../results/evidence.ts";
import { formatMeasured, formatNumber, inOneLine } from "../format/numbers.ts";
import { counted } from "../format/text.ts";
import { measuredEntry } from "../tables/entries.ts";
import { paragraph, plainTextTable, titledList } from "../tables/plain-text.ts";
import { type Table, tabulate } from "../tables/table.ts";

const LONGEST_LIST = 30;

export function withError(value: number, stdError: number | null): string {
  return inOneLine(formatMeasured({ value, mcse: stdError ?? Number.NaN }));
}

/** The recommended estimate, and the Bayes factor if there is one. */
export function conclusions({ estimates: [best], bayesFactor }: Evidence): string[] {
  const own = `log Z = ${withError(best.logZ, best.stdError)} (${best.estimator})`;
  if (!bayesFactor) return [own];
  const { logBayesFactor, stdError, versus } = bayesFactor;
  const withInterval = (convert: (log: number) => string): string => {
    const ends = stdError === null ? [] : [-1, 1].map((side) => convert(logBayesFactor + side * NORMAL_95 * stdError));
    return `${convert(logBayesFactor)}${ends.length > 0 ? ` (95% interval ${ends.join(" to ")})` : ""}`;
  };
  return [
    own,
    `log Z of the other model = ${withError(versus.logZ, versus.stdError)} (${versus.estimator})`,
    `log Bayes factor = ${withError(logBayesFactor, stdError)}`,
    `Bayes factor for this model = ${withInterval(exponential)}`,
    `Its probability, from equal prior odds = ${withInterval((log) => (log > 7.6 ? "over 0.999" : log < -7.6 ? "under 0.001" : sigmoid(log).toFixed(3)))}`,
  ];
}

/** Beyond the range of a double too. */
function exponential(log: number): string {
  if (Math.abs(log) < 700) return formatNumber(Math.exp(log));
  const power = Math.floor(log / Math.LN10);
  return `${Math.exp(log - power * Math.LN10).toFixed(1)}e${power}`;
}

/** A derived column that was taken for a parameter makes log Z wrong, so the reader must see the names. */
export function describeDraws({ draws, chains, dimension, parameters }: Evidence): string {
  const names =
    parameters.length > LONGEST_LIST ? [...parameters.slice(0, LONGEST_LIST - 1), "…", parameters.at(-1)] : parameters;
  return `${counted(draws, "draw")} in ${counted(chains, "chain")}, of dimension ${dimension}. Parameters: ${names.join(", ")}.`;
}

export function estimateTable({ estimates }: Evidence): Table {
  return tabulate(
    "All estimates",
    estimates,
    [
      { title: "Estimator", key: true, entry: (row) => row.estimator },
      { title: "log Z", entry: (row) => measuredEntry({ value: row.logZ, mcse: row.stdError ?? Number.NaN }) },
      { title: "Remark", entry: (row) => row.caution ?? (row === estimates[0] ? "Recommended" : undefined) },
    ],
    "± is the method's own standard error, which allows for autocorrelation.",
  );
}

/** It leaves out the methods with a caution, which would bury the few that can be relied on. */
export function terminalEvidence(evidence: Evidence): string {
  const { estimates, warnings } = evidence;
  const sound = estimates.filter(({ caution }) => !caution);
  const others = estimates.length - sound.length;
  const parts = [
    conclusions(evidence).join("\n"),
    paragraph(describeDraws(evidence)),
    plainTextTable({ ...estimateTable({ ...evidence, estimates: sound }), title: "Estimates" }),
    ...(others > 0
      ? [`--json and --html add ${counted(others, "method")} whose bias more draws would not remove.`]
      : []),
  ];
  return [...parts, ...(warnings.length > 0 ? [titledList("Warnings", warnings)] : [])].join("\n\n");
}

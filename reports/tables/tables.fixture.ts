import { measuredEntry, ratioEntry } from "./entries.ts";
import { type Table, tabulate } from "./table.ts";

const rows = [
  { label: "thames", bias: { value: -0.012345, mcse: 0.004 }, vrf: { value: 2.46e7, low: 1.1e7, high: 5.5e7 } },
  { label: "laplace", bias: { value: 300, mcse: 0 }, vrf: { value: Infinity, low: Infinity, high: Infinity } },
];

export const table: Table = tabulate("Errors", rows, [
  { title: "Estimator", key: true, entry: ({ label }) => label },
  { title: "Empty", entry: () => undefined },
  { title: "Bias", entry: ({ bias }) => measuredEntry(bias) },
  { title: "VRF", entry: ({ vrf }) => ratioEntry(vrf) },
]);

export const labelled = (...labels: string[]): Table =>
  tabulate(labels[0], labels, [{ title: labels[0], entry: (label) => label }]);

import { duration, type Row, speedUp } from "../row.ts";
import { measure } from "./comparison.ts";
import { kernelComparisons } from "./comparisons.ts";

export async function* kernelRows(wanted: string): AsyncIterable<Row> {
  for (const comparison of kernelComparisons()) {
    const { job, mustReach } = comparison;
    if (!job.includes(wanted)) continue;
    const { ours, plain } = measure(comparison);
    yield { job, ours: duration(ours), beside: `Plain loop, ${duration(plain)}`, ...speedUp(plain / ours, mustReach) };
  }
}

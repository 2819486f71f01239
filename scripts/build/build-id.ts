import { readFileSync } from "node:fs";
import { sep } from "node:path";
import { digest } from "../../numerics/random/digest.ts";

/** The folders whose code can change an estimate. A new report layout leaves stored results valid. */
const COMPUTING = ["numerics", "inputs", "targets", "samplers", "estimators", "runner"];

/** A hash of those of the source files that compute, and of the compiled kernels. */
export function buildIdOf(sources: readonly string[], kernels: string): string {
  const computing = sources.filter((path) => COMPUTING.includes(path.split(sep)[0]));
  const hashes = [...computing, kernels].map((file) => digest(readFileSync(file))).sort();
  return digest(hashes.join()).slice(0, 16);
}

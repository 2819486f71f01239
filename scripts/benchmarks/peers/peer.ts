import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { createInterface } from "node:readline";
import { execa } from "execa";
import type { Matrix } from "../../../numerics/linear-algebra/matrix.ts";
import { packagePath } from "../../../runner/installation.ts";

const INTERPRETERS: Record<string, string> = { ".R": "Rscript", ".py": process.env.PYTHON ?? "python3" };
const ONE_THREAD = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1", MKL_NUM_THREADS: "1" };

export interface Peer {
  /** With its version. */
  readonly name: string;
  /** Does the job once more. The time is the peer's own measure of its processor time. */
  run(): Promise<{ milliseconds: number; answer: number }>;
  close(): Promise<void>;
}

/**
 * Starts a script of this folder on one of its jobs. It finds each input in a file of doubles: the number of columns,
 * and then the rows. It prints its name, and answers every line that it reads with its seconds and its answer.
 */
export async function startPeer(script: string, job: string, inputs: Record<string, Matrix>): Promise<Peer> {
  const folder = mkdtempSync(join(tmpdir(), "evidence-bench-"));
  for (const [name, { columns, values }] of Object.entries(inputs)) {
    writeFileSync(join(folder, name), Float64Array.of(columns));
    writeFileSync(join(folder, name), values, { flag: "a" });
  }
  const interpreter = INTERPRETERS[extname(script)];
  const child = execa(interpreter, [packagePath("scripts", "benchmarks", "peers", script), job], {
    cwd: folder,
    env: ONE_THREAD,
    reject: false,
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const close = async (): Promise<void> => {
    child.stdin.end();
    await child;
    rmSync(folder, { recursive: true, force: true });
  };
  const nextLine = async (): Promise<string> => {
    const { value, done } = await lines.next();
    if (!done) return value;
    await close();
    throw new Error(
      `${interpreter} ${script} stopped. docs/performance.md lists what it needs.\n${(await child).message}`,
    );
  };
  return {
    name: await nextLine(),
    async run() {
      child.stdin.write("\n");
      const [seconds, answer] = (await nextLine()).trim().split(/\s+/).map(Number);
      return { milliseconds: 1000 * seconds, answer };
    },
    close,
  };
}

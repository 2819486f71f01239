import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Doubles in each region of the kernels' memory; see assembly/regions.ts. */
export const CAPACITY = 2 ** 20;

/** The functions of assembly/index.ts, where each is described. They check nothing. */
interface Routines {
  addMixtureSums(points: number, dimension: number, components: number, spherical: boolean): void;
  addProduct(rows: number, depth: number, columns: number, transposed: boolean): void;
  addScatter(points: number, rows: number, columns: number, onDiagonal: boolean): void;
  addSquaredDistances(points: number, dimension: number, firstRow: number, endRow: number): void;
  addSoftplusSums(points: number, dimension: number, rows: number): void;
  exponentiate(count: number, shift: number): void;
  feedbackMisfits(systems: number, species: number, times: number, skipped: number, steps: number, step: number): void;
  mixtureShares(points: number, dimension: number, components: number, spherical: boolean): void;
  recur(rows: number, size: number, backwards: boolean): void;
  takeLogarithms(count: number): void;
}

/** The routines, and the regions that they read and write. */
export interface Kernels {
  readonly routines: Routines;
  readonly left: Float64Array;
  readonly right: Float64Array;
  readonly result: Float64Array;
  readonly centre: Float64Array;
  readonly design: Float64Array;
}

type Address = "LEFT" | "RIGHT" | "RESULT" | "CENTRE" | "DESIGN";
type Exports = Routines & Record<Address, { value: number }> & { memory: { buffer: ArrayBuffer } };

/** TypeScript declares this global only for browsers. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

let loaded: Kernels | undefined;

/** This thread's kernels, compiled at first use. */
export function kernels(): Kernels {
  loaded ??= load();
  return loaded;
}

function load(): Kernels {
  const bytes = readFileSync(createRequire(import.meta.url).resolve("#kernels"));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  const region = (name: Address): Float64Array =>
    new Float64Array(exports.memory.buffer, exports[name].value, CAPACITY);
  return {
    routines: exports,
    left: region("LEFT"),
    right: region("RIGHT"),
    result: region("RESULT"),
    centre: region("CENTRE"),
    design: region("DESIGN"),
  };
}

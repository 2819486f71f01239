import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Doubles in each region of the kernels' memory but the last; see assembly/regions.ts. */
export const CAPACITY = 2 ** 20;

/** The functions of assembly/index.ts, where each is described. They check nothing. */
interface Routines extends BinaryRoutines {
  addColumnSums(rows: number, columns: number): void;
  addMixtureSums(points: number, dimension: number, components: number, spherical: boolean): void;
  addProduct(rows: number, depth: number, columns: number, transposed: boolean): void;
  addScatter(points: number, rows: number, columns: number, onDiagonal: boolean): void;
  addSquaredDistances(points: number, dimension: number, firstRow: number, endRow: number): void;
  addSoftplusSums(points: number, dimension: number, rows: number): void;
  exponentiate(count: number, shift: number): void;
  feedbackMisfits(systems: number, species: number, times: number, skipped: number, steps: number, step: number): void;
  mixtureShares(points: number, dimension: number, components: number, spherical: boolean): void;
  pairedLogProducts(leftRows: number, rightRows: number, width: number): void;
  recur(rows: number, size: number, backwards: boolean): void;
  storeUprightDistances(points: number, dimension: number): void;
  takeLogarithms(count: number): void;
}

/** Those for binary units. They are told where their arrays are: an address is the `byteOffset` of a view of a region. */
interface BinaryRoutines {
  addSoftplusTotals(
    inputs: number,
    stride: number,
    scale: number,
    factor: number,
    totals: number,
    rows: number,
    length: number,
  ): void;
  drawBlendedStates(
    first: number,
    firstStride: number,
    second: number,
    secondStride: number,
    share: number,
    states: number,
    chains: number,
    units: number,
  ): void;
  drawStates(inputs: number, stride: number, scale: number, states: number, chains: number, units: number): void;
  packStates(values: number, states: number, chains: number, units: number): number;
  seedGenerator(seed: number): void;
  sumRows(
    panels: number,
    units: number,
    width: number,
    states: number,
    summed: number,
    sums: number,
    chains: number,
  ): void;
  unpackStates(states: number, values: number, chains: number, units: number): void;
}

/** The routines, and the regions that they read and write. */
export interface Kernels {
  readonly routines: Routines;
  readonly left: Float64Array;
  readonly right: Float64Array;
  readonly result: Float64Array;
  readonly centre: Float64Array;
  readonly design: Float64Array;
  readonly weights: Float64Array;
}

type Address = "LEFT" | "RIGHT" | "RESULT" | "CENTRE" | "DESIGN" | "WEIGHTS";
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
  const region = (name: Address, length = CAPACITY): Float64Array =>
    new Float64Array(exports.memory.buffer, exports[name].value, length);
  return {
    routines: exports,
    left: region("LEFT"),
    right: region("RIGHT"),
    result: region("RESULT"),
    centre: region("CENTRE"),
    design: region("DESIGN"),
    weights: region("WEIGHTS", 8 * CAPACITY),
  };
}

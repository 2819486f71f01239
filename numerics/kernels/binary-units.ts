import { type Matrix, zeros } from "../linear-algebra/matrix.ts";
import type { Random } from "../random/random.ts";
import { copy } from "./blocks.ts";
import { kernels } from "./load.ts";
import { type PackedLayer, residentAddress } from "./packed-layer.ts";
import { requireLength, requireShape } from "./shapes.ts";

// Batches of binary units, one chain a row. A state is 0 or 1, and an input is the log odds of being 1.

/** The units in a block of chains: enough chains to share the fetching of a panel, and well within a region. */
const BLOCK = 2 ** 17;

/** bias + states × weights, by adding the rows of the active units. */
export function layerInputs(layer: PackedLayer, states: Matrix, out = zeros(states.rows, layer.units)): Matrix {
  const { sources, units, width } = layer;
  requireShape("the states", states, states.rows, sources);
  requireShape("the output", out, states.rows, units);
  const { routines, left, result } = kernels();
  forBlocks(states.rows, Math.max(sources, width), (top, chains) => {
    loadStates(states, top, chains, left.byteOffset);
    routines.sumRows(residentAddress(layer), sources, width, left.byteOffset, 0, result.byteOffset, chains);
    if (width === units) copy(result, 0, out.values, top * units, chains * units);
    else
      for (let chain = 0; chain < chains; chain++)
        copy(result, chain * width, out.values, (top + chain) * units, units);
  });
  return out;
}

/** Independent states with log odds scale × input. `out` may be `inputs`. */
export function drawUnits(inputs: Matrix, rng: Random, scale = 1, out = zeros(inputs.rows, inputs.columns)): Matrix {
  const units = inputs.columns;
  requireShape("the inputs", inputs);
  requireShape("the output", out, inputs.rows, units);
  const { routines, left, result } = kernels();
  seedKernels(rng);
  forBlocks(inputs.rows, units, (top, chains) => {
    copy(inputs.values, top * units, result, 0, chains * units);
    routines.drawStates(result.byteOffset, units, scale, left.byteOffset, chains, units);
    storeStates(left.byteOffset, out, top, chains);
  });
  return out;
}

/** Σ log(1 + exp(scale × input)) for each row: the log of what summing its units out leaves. */
export function softplusTotals(
  inputs: Matrix,
  scale = 1,
  out: Float64Array = new Float64Array(inputs.rows),
): Float64Array {
  const units = inputs.columns;
  requireShape("the inputs", inputs);
  requireLength("the output", out, inputs.rows);
  const { routines, left, result } = kernels();
  forBlocks(inputs.rows, units, (top, chains) => {
    copy(inputs.values, top * units, left, 0, chains * units);
    result.fill(0, 0, chains);
    routines.addSoftplusTotals(left.byteOffset, units, scale, 1, result.byteOffset, chains, units);
    copy(result, 0, out, top, chains);
  });
  return out;
}

/** Makes the kernels' draws a function of this stream. It overwrites the result region. */
export function seedKernels(rng: Random): void {
  const { routines, result } = kernels();
  for (let word = 0; word < 6; word++) result[word] = rng.uniform();
  routines.seedGenerator(result.byteOffset);
}

/** Packs rows of `states` into bits at `address`, by way of the result region. */
export function loadStates({ columns, values }: Matrix, top: number, chains: number, address: number): void {
  const { routines, result } = kernels();
  copy(values, top * columns, result, 0, chains * columns);
  if (!routines.packStates(result.byteOffset, address, chains, columns))
    throw new RangeError("A state must be 0 or 1.");
}

/** The reverse of `loadStates`. */
export function storeStates(address: number, { columns, values }: Matrix, top: number, chains: number): void {
  const { routines, result } = kernels();
  routines.unpackStates(address, result.byteOffset, chains, columns);
  copy(result, 0, values, top * columns, chains * columns);
}

export function forBlocks(rows: number, units: number, visit: (top: number, chains: number) => void): void {
  if (units > BLOCK) throw new RangeError(`A layer can have at most ${BLOCK} units, not ${units}.`);
  const size = Math.floor(BLOCK / Math.max(units, 1));
  for (let top = 0; top < rows; top += size) visit(top, Math.min(size, rows - top));
}

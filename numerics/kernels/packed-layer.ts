import type { Matrix } from "../linear-algebra/matrix.ts";
import { PANEL_WIDTH } from "./blocks.ts";
import { CAPACITY, kernels } from "./load.ts";
import { requireLength, requireShape } from "./shapes.ts";

/** The most weights in one layer. With padding, both directions of a machine then fit in the kernels' memory. */
export const MOST_WEIGHTS = 3 * CAPACITY;

/** The weights and biases that turn the states of `sources` binary units into the inputs of `units` others. */
export interface PackedLayer {
  readonly sources: number;
  readonly units: number;
  /** `units`, rounded up to whole panels. */
  readonly width: number;
  readonly panels: Float64Array;
}

/** `weights` has a row for each source, or a column if `transposed`. It is copied. */
export function packLayer(weights: Matrix, bias: Float64Array, transposed = false): PackedLayer {
  requireShape("the weights", weights);
  const { rows, columns, values } = weights;
  const [sources, units] = transposed ? [columns, rows] : [rows, columns];
  const [sourceStride, unitStride] = transposed ? [1, columns] : [columns, 1];
  requireLength("the bias", bias, units);
  const width = Math.ceil(units / PANEL_WIDTH) * PANEL_WIDTH;
  const panels = new Float64Array(width * (sources + 1));
  for (let first = 0; first < units; first += PANEL_WIDTH) {
    const lanes = Math.min(PANEL_WIDTH, units - first);
    let at = first * (sources + 1);
    for (let source = 0; source < sources; source++, at += PANEL_WIDTH) {
      const from = source * sourceStride + first * unitStride;
      for (let lane = 0; lane < lanes; lane++) panels[at + lane] = values[from + lane * unitStride];
    }
    for (let lane = 0; lane < lanes; lane++) panels[at + lane] = bias[first + lane];
  }
  return { sources, units, width, panels };
}

/** Layers are laid end to end in the kernels' memory. When one does not fit, all are forgotten. */
const addresses = new WeakMap<PackedLayer, { readonly address: number; readonly generation: number }>();
let generation = 0;
let used = 0;

/** Where the layer is in the kernels' memory, until the next call. */
export function residentAddress(layer: PackedLayer): number {
  const known = addresses.get(layer);
  if (known?.generation === generation) return known.address;
  const { weights } = kernels();
  if (used + layer.panels.length > weights.length) {
    generation++;
    used = 0;
  }
  weights.set(layer.panels, used);
  const address = weights.byteOffset + used * Float64Array.BYTES_PER_ELEMENT;
  addresses.set(layer, { address, generation });
  used += layer.panels.length;
  return address;
}

import { InputError } from "../../errors/input-error.ts";
import { gatherRows } from "../../numerics/linear-algebra/matrix.ts";
import { gather } from "../../numerics/linear-algebra/vector.ts";
import type { Column } from "./column-names.ts";
import type { Rows } from "./gather.ts";

export interface Chains extends Omit<Rows, "starts"> {
  readonly lengths: readonly number[];
}

/** Rows that two chains must share before they count as copies: one is no proof, as both may start at one point. */
const COMPARED_ROWS = 50;

/** Puts each chain's draws together and in order. A new file always starts a new chain. */
export function arrangeChains(rows: Rows, anyColumn: Column): Chains {
  const { chain, iteration } = rows.roles;
  const order = Uint32Array.from({ length: rows.parameters.rows }, (_, index) => index);
  const lengths: number[] = [];
  for (const [file, start] of rows.starts.slice(0, -1).entries()) {
    const part = order.subarray(start, rows.starts[file + 1]);
    if (chain) part.sort((a, b) => chain[a] - chain[b] || (iteration ? iteration[a] - iteration[b] : 0) || a - b);
    for (const [index, current] of part.entries()) {
      const previous = part[index - 1];
      // Without a chain column, a counter that starts again marks chains that were stacked.
      const restarts = chain
        ? chain[current] !== chain[previous]
        : iteration && iteration[current] < iteration[previous];
      if (index === 0 || restarts) lengths.push(0);
      else if (iteration && iteration[current] === iteration[previous]) {
        const problem = `Draw ${iteration[current]} of this chain is also on line ${rows.placeOf(previous, anyColumn).line}.`;
        throw new InputError(`${problem} Each draw must be one row.`, rows.placeOf(current, anyColumn));
      }
      lengths[lengths.length - 1]++;
    }
  }
  const chains = { ...(order.every((from, to) => from === to) ? rows : reordered(rows, order)), lengths };
  refuseCopies(chains, anyColumn);
  return chains;
}

function reordered({ parameters, roles, placeOf }: Rows, order: Uint32Array): Omit<Rows, "starts"> {
  return {
    parameters: gatherRows(parameters, order),
    roles: Object.fromEntries(Object.entries(roles).map(([role, values]) => [role, gather(values, order)])),
    placeOf: (position, column) => placeOf(order[position], column),
  };
}

/** A copied file, or a run repeated with its seed, would shrink the standard error for nothing. */
function refuseCopies({ parameters, lengths, placeOf }: Chains, anyColumn: Column): void {
  const seen = new Map<string, number>();
  let start = 0;
  for (const length of lengths) {
    const end = start + Math.min(length, COMPARED_ROWS);
    const key = parameters.values.subarray(start * parameters.columns, end * parameters.columns).join();
    const earlier = seen.get(key);
    if (earlier !== undefined && length > 1) {
      const { file, line } = placeOf(earlier, anyColumn);
      throw new InputError(`The chain that starts here repeats the one at ${file}:${line}.`, placeOf(start, anyColumn));
    }
    seen.set(key, start);
    start += length;
  }
}

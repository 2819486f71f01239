// The memory is one page of static data, six regions of 2²⁰ doubles and one of 2²³. It never grows again.
const PAGE: usize = 1 << 16;
const REGION: usize = 8 << 20;

export const LEFT: usize = PAGE;
export const RIGHT: usize = LEFT + REGION;
export const RESULT: usize = RIGHT + REGION;
export const CENTRE: usize = RESULT + REGION;
/** Its contents outlast a call. */
export const DESIGN: usize = CENTRE + REGION;
/** The kernels' own workspace. */
export const PANEL: usize = DESIGN + REGION;
/** The weights of binary layers, which also outlast a call. */
export const WEIGHTS: usize = PANEL + REGION;

if (__heap_base > PAGE || memory.grow(i32((WEIGHTS + 8 * REGION) / PAGE) - memory.size()) < 0) unreachable();

/** The address of a double in an array of them. */
export function at(array: usize, index: i32): usize {
  return array + (usize(index) << 3);
}

/** The indices from `start` up to, but not including, `end`. */
export type Span = readonly [start: number, end: number];

/** 0 to `size`, cut into spans of `length`; the last may be shorter. */
export function spans(size: number, length: number): Span[] {
  const cut: Span[] = [];
  for (let start = 0; start < size; start += length) cut.push([start, Math.min(start + length, size)]);
  return cut;
}

/** `count` evenly spaced indices below `size`. Each lies `offset` of the way through its own stretch. */
export function spacedIndices(size: number, count: number, offset = 0): number[] {
  return Array.from({ length: count }, (_, index) => Math.floor(((index + offset) * size) / count));
}

/** Each index below `size`, `times` in a row. */
export function repeatedIndices(size: number, times: number): Int32Array {
  return new Int32Array(size * times).map((_, at) => Math.floor(at / times));
}

/** `count` consecutive positions. */
export function positions(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

/** `count` numbers in equal steps, with both ends among them. */
export function evenlySpaced([low, high]: readonly [number, number], count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, index) => low + (index * (high - low)) / (count - 1));
}

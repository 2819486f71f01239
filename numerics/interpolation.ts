/**
 * A smooth function that is dear to evaluate, as cubics through its values at this spacing. The error is under
 * step⁴ / 40 times its fourth derivative. Outside the range, `beyond` answers.
 */
export function tabulated(
  exact: (x: number) => number,
  [low, high]: readonly [number, number],
  step: number,
  beyond: (x: number) => number = exact,
): (x: number) => number {
  const nodes = Float64Array.from({ length: Math.ceil((high - low) / step) + 4 }, (_, k) =>
    exact(low + (k - 1) * step),
  );
  return (x) => {
    if (!(x >= low && x < high)) return beyond(x);
    const position = (x - low) / step;
    const k = Math.floor(position);
    const t = position - k;
    const outer = (t * (t - 1) * ((t + 1) * nodes[k + 3] - (t - 2) * nodes[k])) / 6;
    return outer + ((t + 1) * (t - 2) * ((t - 1) * nodes[k + 1] - t * nodes[k + 2])) / 2;
  };
}

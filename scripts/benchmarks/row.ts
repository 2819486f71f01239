/** One line of the benchmark's table. */
export interface Row {
  readonly job: string;
  readonly ours?: string;
  /** What it is compared with, and that one's time. */
  readonly beside?: string;
  readonly result: string;
  readonly mustReach?: string;
  readonly goal?: string;
  readonly isMet: boolean;
}

export function duration(milliseconds: number): string {
  const [value, unit] =
    milliseconds < 0.9995
      ? [milliseconds * 1000, "µs"]
      : milliseconds < 1000
        ? [milliseconds, "ms"]
        : [milliseconds / 1000, "s"];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

/** The columns of a job that is judged by how many times as fast it is. */
export function speedUp(ratio: number, mustReach?: number, goal?: number): Omit<Row, "job"> {
  return {
    result: `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`,
    mustReach: mustReach === undefined ? undefined : `${mustReach}×`,
    goal: goal === undefined ? undefined : `${goal}×`,
    isMet: ratio >= (mustReach ?? 0),
  };
}

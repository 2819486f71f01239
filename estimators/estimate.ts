/** One estimated number, with what the estimator itself believes about its error. */
export interface Scalar {
  /** For `logZ` and other names of the form `logX`, the log of the absolute value: -Infinity for an estimate of zero. */
  readonly value: number;
  /** -1 when the estimate of Z, or of whatever the value is the log of, is negative. */
  readonly sign?: number;
  readonly stdError?: number;
  /** The 95% interval, where it is not the value ± 1.96 standard errors. */
  readonly interval?: readonly [low: number, high: number];
}

export interface Vector {
  readonly value: ArrayLike<number>;
  readonly stdError?: ArrayLike<number>;
}

/** Earlier values on the way to the final one. A step counts draws or iterations, as the estimator documents. */
export type Traced<Value> = Value & { readonly trace?: readonly (Value & { readonly step: number })[] };

export type Quantity = number | ArrayLike<number> | Traced<Scalar> | Traced<Vector>;

export type Diagnostics = Readonly<Record<string, number>>;

/** Named rows that an experiment file can plot, such as final proposals or meeting times. */
export type Tables = Readonly<Record<string, readonly Readonly<Record<string, number | string | boolean>>[]>>;

/** Named quantities, such as `logZ` or `mean`. The two reserved names hold what rides along. */
export interface Estimate {
  readonly diagnostics?: Diagnostics;
  readonly tables?: Tables;
  readonly [quantity: string]: Quantity | Diagnostics | Tables | undefined;
}

/** The log Z of another estimator, in whichever form it gave it. */
export function logZOf({ logZ }: Estimate): Partial<Scalar> {
  return typeof logZ === "number" ? { value: logZ } : { ...(logZ as Scalar | undefined) };
}

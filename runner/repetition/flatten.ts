import { Failure } from "../../errors/failure.ts";
import type { Diagnostics, Scalar, Tables } from "../../estimators/estimate.ts";
import { isLogScale, type QuantityName } from "../../results/store/quantity-name.ts";
import { describeValue, isRecord } from "../experiment/parse.ts";

/** One number of an estimate. `length` is that of the vector that it belongs to, or 1. */
export interface Entry extends QuantityName, Scalar {
  readonly length: number;
}

export interface FlatEstimate {
  readonly entries: readonly Entry[];
  readonly diagnostics: Diagnostics;
  readonly tables: Tables;
}

/** Checks what an estimator returned, which may be anything at all, and spreads vectors and traces into entries. */
export function flatten(estimate: unknown): FlatEstimate {
  if (!isRecord(estimate)) throw malformed(`Expected an object such as { logZ }, but got ${describeValue(estimate)}.`);
  const { diagnostics = {}, tables = {}, stdError, ...quantities } = estimate;
  const named = Object.entries(quantities).filter(([, quantity]) => quantity !== undefined);
  if (named.length === 0) throw malformed("The estimate has no quantity, such as logZ.");
  if (stdError !== undefined && (named.length > 1 || isRecord(named[0][1]))) {
    throw malformed("Put each stdError inside its quantity, as in { logZ: { value, stdError } }.");
  }
  // Taken for a quantity of its own, a sign would leave a negative estimate counted as a positive one.
  const stray = ["sign", "interval"].find((key) => quantities[key] !== undefined);
  if (stray) throw malformed(`Put the ${stray} inside its quantity, as in { logZ: { value, ${stray} } }.`);
  if (!isRecord(diagnostics) || Object.values(diagnostics).some((value) => typeof value !== "number")) {
    throw malformed("The diagnostics must be numbers by name.");
  }
  if (!isRecord(tables) || Object.values(tables).some((rows) => !Array.isArray(rows) || !rows.every(isRecord))) {
    throw malformed("The tables must be lists of rows by name.");
  }
  const entries = named.flatMap(([base, quantity]) => {
    if (!/^[A-Za-z][\w.-]*$/.test(base))
      throw malformed(`"${base}" is no name for a quantity. Give a vector as a list.`);
    const { trace = [], ...final } = isRecord(quantity) ? quantity : { value: quantity, stdError };
    if (!Array.isArray(trace) || !trace.every((point) => isRecord(point) && Number.isFinite(point.step))) {
      throw malformed(`The trace of ${base} must be a list of { step, value }.`);
    }
    return [...entriesOf(base, final), ...trace.flatMap((point) => entriesOf(base, point, point.step))];
  });
  return { entries, diagnostics: diagnostics as Diagnostics, tables: tables as Tables };
}

function entriesOf(base: string, { value, stdError, sign, interval }: Record<string, unknown>, step?: number): Entry[] {
  if (!isList(value)) return [checked({ base, step, length: 1, value, stdError, sign, interval })];
  if (stdError != null && !(isList(stdError) && stdError.length === value.length)) {
    throw malformed(`${base} needs one stdError for each of its ${value.length} coordinates.`);
  }
  if ((sign ?? interval) != null)
    throw malformed(`${base} is a list, and only a single number has a sign or an interval.`);
  if (value.length === 0) throw malformed(`${base} is an empty list.`);
  return Array.from(value, (each, index) =>
    checked({ base, step, coordinate: index + 1, length: value.length, value: each, stdError: stdError?.[index] }),
  );
}

function checked(entry: QuantityName & { length: number } & { [Key in keyof Scalar]: unknown }): Entry {
  const { base, value, stdError, sign, interval } = entry;
  if (typeof value !== "number") throw malformed(`${base} must be a number, but is ${describeValue(value)}.`);
  const isZero = isLogScale(base) && (value === -Infinity || sign === 0);
  if (!Number.isFinite(value) && !isZero) throw new Failure("not-finite", `The estimate of ${base} was ${value}.`);
  if (stdError != null && !(typeof stdError === "number" && !(stdError < 0))) {
    throw malformed(`The stdError of ${base} is ${describeValue(stdError)}.`);
  }
  if (sign !== undefined && sign !== 1 && !(isLogScale(base) && (sign === 0 || sign === -1))) {
    throw malformed(`Only a quantity such as logZ has a sign, and that is 1, 0 or -1.`);
  }
  if (
    interval !== undefined &&
    !(isList(interval) && interval.length === 2 && Array.from(interval).every((end) => typeof end === "number"))
  ) {
    throw malformed(`The interval of ${base} must be [low, high].`);
  }
  const { step, coordinate, length } = entry;
  const [signedValue, storedSign] = isZero ? [-Infinity, 0] : [value, sign === -1 ? -1 : undefined];
  return {
    base,
    step,
    coordinate,
    length,
    value: signedValue,
    sign: storedSign,
    stdError: stdError ?? undefined,
    interval,
  } as Entry;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function malformed(reason: string): Failure {
  return new Failure("error", reason);
}

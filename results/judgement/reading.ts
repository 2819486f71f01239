import { sum } from "../../numerics/statistics/moments.ts";
import type { Measure } from "../declarations/measures.ts";
import { listOf } from "../declarations/selection.ts";
import { groupBy } from "../grouping.ts";
import { pool } from "../measures/pooling.ts";
import { mcseOf, type Statistic, times } from "../measures/statistic.ts";
import type { Variant } from "../measures/variants.ts";
import { isOneRepetition, isRepetitionSource } from "../measures/vocabulary.ts";
import { formatQuantity, parseQuantity } from "../store/quantity-name.ts";
import { evaluate } from "./evaluate.ts";
import type { Row } from "./judgement.ts";
import { Absence, findQuantity, type Results } from "./results.ts";

/** A row, with what it takes to judge it. It has either a statistic or an absence. */
export interface Reading {
  readonly row: Row;
  readonly statistic?: Statistic;
  /** The high end of a range over coordinates, whose low end is `statistic`. */
  readonly upper?: Statistic;
  readonly absence?: Absence;
  /** Of every variant that it draws on. */
  readonly atPaperSettings: boolean;
  readonly missingData?: string;
}

type Address = Omit<Row, "omitted">;

interface StoredNumber {
  readonly variant: Variant;
  readonly name: string;
}

/** One reading for each trace step, and for each coordinate unless the measure pools them. */
export function readVariant(results: Results, variants: readonly Variant[], name: string, pattern?: string): Reading[] {
  const [{ cell, entry }] = variants;
  const measure = results.measures.get(name);
  const patterns = listOf(pattern ?? measure?.quantity);
  const address = {
    cell: cell.name,
    axes: cell.axes,
    estimator: entry.label,
    measure: name,
    quantity: patterns.join(", "),
  };
  try {
    if (!measure) throw new Absence("mistake", `There is no measure "${name}".`);
    if (isRepetitionSource(measure.of)) {
      return [readNumbers(results, measure, { ...address, quantity: "" }, [{ variant: variants[0], name: "" }])];
    }
    const isPooled = (measure.overCoordinates ?? "each") !== "each";
    const stored = (patterns.length > 0 ? patterns : [undefined]).flatMap((sought): StoredNumber[] => {
      const { variant, names } = findQuantity(variants, sought);
      return names.map((each) => ({ variant, name: each }));
    });
    const groups = groupBy(stored, (number) => (isPooled ? parseQuantity(number.name).step : number.name));
    return [...groups.values()].map((numbers) =>
      readNumbers(results, measure, { ...address, ...nameOf(numbers) }, numbers),
    );
  } catch (thrown) {
    return [absent(address, thrown, variants.slice(0, 1))];
  }
}

function readNumbers(results: Results, measure: Measure, address: Address, numbers: readonly StoredNumber[]): Reading {
  const used = new Set(numbers.map(({ variant }) => variant));
  try {
    const coordinates = numbers.map(({ variant, name }) => evaluate(results, measure, variant, name, used));
    const { overCoordinates: how = "each", factor = 1 } = measure;
    const pooled = how === "each" || how === "range" ? coordinates : [pool(coordinates, how)];
    const ascending = pooled.map((each) => times(each, factor)).sort((left, right) => left.value - right.value || 0);
    const [statistic, upper] = [ascending[0], how === "range" ? ascending.at(-1) : undefined];
    const wanted = isOneRepetition(measure.overRepetitions) ? 1 : sum(numbers[0].variant.series.done);
    const row = {
      ...address,
      value: statistic.value,
      mcse: mcseOf(statistic),
      isMagnitude: statistic.kind === "magnitude",
      upper: upper && { value: upper.value, mcse: mcseOf(upper) },
      omitted: Math.max(wanted - statistic.count, 0),
    };
    return { row, statistic, upper, ...settingsOf([...used]) };
  } catch (thrown) {
    return absent(address, thrown, [...used]);
  }
}

function nameOf(numbers: readonly StoredNumber[]): Pick<Row, "quantity" | "coordinate" | "traceStep"> {
  const parsed = numbers.map(({ name }) => parseQuantity(name));
  const coordinate = parsed.length === 1 ? parsed[0].coordinate : undefined;
  const base = [...new Set(parsed.map((name) => name.base))].join(", ");
  return { quantity: formatQuantity({ base, coordinate }), coordinate, traceStep: parsed[0].step };
}

function absent(address: Address, absence: unknown, used: readonly Variant[]): Reading {
  if (!(absence instanceof Absence)) throw absence;
  return {
    row: { ...address, omitted: sum(used[0].stored.done), absent: absence.message },
    absence,
    ...settingsOf(used),
  };
}

function settingsOf(used: readonly Variant[]): Pick<Reading, "atPaperSettings" | "missingData"> {
  return {
    atPaperSettings: used.every(({ entry }) => entry.atPaperSettings),
    missingData: used.find(({ cell }) => cell.missingData !== undefined)?.cell.missingData,
  };
}

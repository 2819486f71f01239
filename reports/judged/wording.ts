import { distinct } from "../../results/grouping.ts";
import { positionOf } from "../../results/judgement/display-data.ts";
import type { Judgement, Row } from "../../results/judgement/judgement.ts";
import type { Manifest } from "../../results/store/manifest.ts";
import { formatQuantity } from "../../results/store/quantity-name.ts";
import { describeAxes, markedLabel, YARDSTICK_NOTE } from "../content/variants.ts";

/** For the built-in measures whose names are not already words. */
const BUILT_IN_TITLES = new Map(
  Object.entries({
    standardDeviation: "SD",
    mse: "MSE",
    rmse: "RMSE",
    meanAbsoluteError: "mean absolute error",
    medianAbsoluteError: "median absolute error",
    reportedError: "reported error",
    vrf: "VRF",
    costAdjustedVrf: "cost-adjusted VRF",
    selectionRate: "selection rate",
    failureRate: "failure rate",
  }),
);

/** Puts tidy rows into words: measures by their titles, and yardsticks with their daggers. */
export class Wording {
  readonly #titles: ReadonlyMap<string, string>;
  readonly #yardsticks: ReadonlySet<string>;

  constructor({ titles }: Judgement, { cells }: Pick<Manifest, "cells"> = { cells: [] }) {
    const variants = cells.flatMap((cell) => cell.variants);
    this.#titles = new Map(Object.entries(titles));
    this.#yardsticks = new Set(variants.filter(({ yardstick }) => yardstick).map(({ label }) => label));
  }

  estimator(label: string): string {
    return markedLabel({ label, yardstick: this.#yardsticks.has(label) });
  }

  /** A measure that is named after its quantity does not repeat it. A title is a whole phrase, which takes no "of". */
  measure(name: string, quantity?: string): string {
    const title = this.#titles.get(name) ?? name;
    const words = BUILT_IN_TITLES.get(title) ?? title;
    return quantity && quantity !== name ? `${words}${this.#isTitled(name) ? "," : " of"} ${quantity}` : words;
  }

  /** As `bias of logZ@500, thames, draws = 1000`. */
  address(row: Row): string {
    const measure = this.measure(row.measure, formatQuantity({ base: row.quantity, step: row.traceStep }));
    return [measure, this.estimator(row.estimator), describeAxes(row.axes)].filter(Boolean).join(", ");
  }

  position(row: Row, dimension: string): string | number {
    const value = positionOf(row, dimension) ?? "";
    if (Object.hasOwn(row.axes, dimension)) return typeof value === "number" ? value : String(value);
    if (dimension === "estimator") return this.estimator(row.estimator);
    return dimension === "measure" ? this.measure(row.measure) : typeof value === "number" ? value : String(value);
  }

  /** As `thames, draws = 1000`: names stand alone, and settings say what they set. */
  place(row: Row, dimensions: readonly string[]): string {
    const describe = (dimension: string): string => {
      const position = this.position(row, dimension);
      const standsAlone = ["estimator", "measure", "quantity"].includes(dimension) || position === "";
      return standsAlone ? String(position) : `${dimensionTitle(dimension)} = ${position}`;
    };
    return dimensions.map(describe).filter(Boolean).join(", ");
  }

  /**
   * Each measure among the rows, with its quantity where they share one. A title stands alone, but for a coordinate:
   * the "Median" of a Bayes factor must not read as that of the log that is stored.
   */
  subject(rows: readonly Row[]): string {
    const valued = rows.filter(({ value }) => value !== undefined);
    const quantities = distinct(valued.map(({ quantity }) => quantity));
    const names = distinct(rows.map(({ measure }) => measure));
    const measures = distinct(names.map((name) => this.measure(name))).join(", ");
    if (quantities.length !== 1 || quantities[0] === "") return measures;
    if (names.some((name) => this.#isTitled(name))) {
      return valued[0].coordinate === undefined ? measures : `${measures}, coordinate ${valued[0].coordinate}`;
    }
    return names.length === 1 ? this.measure(names[0], quantities[0]) : `${measures} of ${quantities[0]}`;
  }

  #isTitled(name: string): boolean {
    return (this.#titles.get(name) ?? name) !== name;
  }

  yardstickNote(rows: readonly Row[]): string | undefined {
    return rows.some(({ estimator }) => this.#yardsticks.has(estimator)) ? YARDSTICK_NOTE : undefined;
  }
}

export function dimensionTitle(dimension: string): string {
  return dimension === "traceStep" ? "step" : dimension;
}

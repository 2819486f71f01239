import { printable, wrap } from "../format/text.ts";
import { textWidth } from "./text-width.ts";

/** Vega-Lite's own. */
const PANEL_GAP = 20;

/** Vega-Lite, as plain data. */
export type Specification = Readonly<Record<string, unknown>>;

export interface Chart {
  readonly title: string;
  readonly note?: string;
  readonly specification: Specification;
}

/**
 * Users' words never become a field, a key or part of an expression. The data hold positions in a list of labels, the
 * list is a parameter, and a guide looks its text up there. Long labels wrap, and are never cut.
 */
export class Labels {
  readonly #name: string;
  readonly #positions: ReadonlyMap<string, number>;
  readonly #lines: readonly (readonly string[])[];

  constructor(name: string, labels: Iterable<string>, width: number) {
    const unique = [...new Set(labels)];
    this.#name = name;
    this.#positions = new Map(unique.map((label, position) => [label, position]));
    this.#lines = unique.map((label) => wrap(label, width));
  }

  get count(): number {
    return this.#lines.length;
  }

  get mostLines(): number {
    return Math.max(1, ...this.#lines.map((lines) => lines.length));
  }

  /** In pixels, at the size of an axis label. */
  get widest(): number {
    return Math.max(0, ...this.#lines.flat().map((line) => textWidth({}, line)));
  }

  get parameter(): Specification {
    return { name: this.#name, value: this.#lines };
  }

  /** For the `labelExpr` of an axis, a legend or a header. */
  get lookUp(): string {
    return `${this.#name}[datum.value]`;
  }

  has(label: string): boolean {
    return this.#positions.has(label);
  }

  positionOf(label: string): number {
    return this.#positions.get(label) ?? -1;
  }
}

/** Vega-Lite's panels, in rows of `columns`. A lone panel with no label needs no frame. */
export function inPanels(
  panels: Labels,
  columns: number,
  panel: Specification,
  isScaledByPanel = false,
): Specification {
  if (panels.widest === 0) return panel;
  const header = { title: null, labelExpr: panels.lookUp, labelPadding: 4 };
  // Each panel has its own x axis, since a tall figure would put a shared one out of sight.
  return {
    facet: { field: "panel", type: "ordinal", header },
    columns: Math.min(columns, panels.count),
    spec: panel,
    resolve: { axis: { x: "independent" }, ...(isScaledByPanel && { scale: { y: "independent" } }) },
  };
}

/** In pixels: what the second and later columns of panels add to the width of a chart. */
export function widthOfLaterPanels({ columns, spec }: Specification): number {
  const width = (spec as Specification | undefined)?.width;
  return typeof columns === "number" && typeof width === "number" ? (columns - 1) * (width + PANEL_GAP) : 0;
}

/** The text shown while the pointer rests on a mark. */
export function hoverText(...lines: readonly string[]): string {
  return lines.filter(Boolean).map(printable).join("\n");
}

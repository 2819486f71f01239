import { maximum, sum } from "../../numerics/statistics/moments.ts";
import { printable, widthOf, wrap } from "../format/text.ts";
import { hasMargins, type Table, type TableColumn } from "./table.ts";

const TERMINAL_WIDTH = 110;
const GAP = "  ";
const NARROWEST_TEXT = 22;

/** The lines of the title and of each entry of one column. */
interface Block {
  readonly column: TableColumn;
  readonly width: number;
  readonly cells: readonly (readonly string[])[];
}

/** Aligned columns. To fit the width, long text wraps, or else the last columns move to a second table below. */
export function plainTextTable({ title, note, columns }: Table, width = TERMINAL_WIDTH): string {
  let blocks = columns.map((column) => layOut(column, width));
  let parts = split(blocks, width);
  const overflow = (all: readonly Block[][]): number => sum(all.map((part) => Math.max(span(part), width))) - width;
  for (let limit = width - 2; limit >= NARROWEST_TEXT && overflow(parts) > 0; limit -= 2) {
    blocks = blocks.map((block) => (block.width > limit ? layOut(block.column, limit) : block));
    const narrower = split(blocks, width);
    if (overflow(narrower) < overflow(parts)) parts = narrower;
  }
  const body = parts.map(linesOf).join("\n\n");
  return [title && paragraph(title, width), body, note && paragraph(note, width)].filter(Boolean).join("\n");
}

export function paragraph(text: string, width = TERMINAL_WIDTH): string {
  return wrap(text, width).join("\n");
}

/** Empty when it has no items. */
export function titledList(title: string, items: readonly string[]): string {
  const lines = items.map((item) => `- ${wrap(item, TERMINAL_WIDTH - 2).join("\n  ")}`);
  return items.length > 0 ? [title, ...lines].join("\n") : "";
}

function layOut(column: TableColumn, limit: number): Block {
  const margins = column.entries.map(({ margin = "" }) => printable(margin));
  const marginWidth = maximum(margins.map(widthOf));
  const entries = column.entries.map(({ text }, row) => {
    if (hasMargins(column)) return [`${printable(text)} ${padded(margins[row], marginWidth, false)}`];
    return column.numeric ? [printable(text)] : wrap(text, limit);
  });
  const title = wrap(
    column.title,
    Math.max(maximum(entries.flat().map(widthOf)), ...column.title.split(" ").map(widthOf), 1),
  );
  const cells = [title, ...entries];
  return { column, cells, width: maximum(cells.flat().map(widthOf)) };
}

function span(blocks: readonly Block[]): number {
  return sum(blocks.map((block) => block.width + GAP.length)) - GAP.length;
}

function split(blocks: readonly Block[], width: number): Block[][] {
  const keys = blocks.filter((block) => block.column.key);
  const parts = [[...keys]];
  for (const block of blocks.filter(({ column }) => !column.key)) {
    const last = parts[parts.length - 1];
    if (last.length > keys.length && span([...last, block]) > width) parts.push([...keys, block]);
    else last.push(block);
  }
  return parts;
}

function linesOf(blocks: readonly Block[]): string {
  const [heading = [], ...rows] = (blocks[0]?.cells ?? []).map((_, row) => {
    const height = maximum(blocks.map(({ cells }) => cells[row].length));
    // Titles sit on the rule, and entries hang from the top of their row.
    const firstLine = ({ cells }: Block): number => (row === 0 ? height - cells[row].length : 0);
    return Array.from({ length: height }, (_, line) =>
      blocks
        .map((block) => padded(block.cells[row][line - firstLine(block)] ?? "", block.width, block.column.numeric))
        .join(GAP)
        .trimEnd(),
    );
  });
  return [...heading, blocks.map(({ width }) => "-".repeat(width)).join(GAP), ...rows.flat()].join("\n");
}

function padded(text: string, width: number, alignRight: boolean): string {
  const space = " ".repeat(width - widthOf(text));
  return alignRight ? space + text : text + space;
}

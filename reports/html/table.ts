import { gzipSync } from "node:zlib";
import { printable } from "../format/text.ts";
import { csvTable } from "../tables/csv.ts";
import { sortValue } from "../tables/entries.ts";
import { latexTable } from "../tables/latex.ts";
import { markdownTable } from "../tables/markdown.ts";
import { type Entry, hasMargins, mapRows, type Table, type TableColumn } from "../tables/table.ts";
import { type Content, fileStem, type Html, html } from "./markup.ts";

const LONGEST_UNWRAPPED = 30;
const MOST_ROWS_UNSCROLLED = 40;

/** A sortable table that carries its CSV, Markdown and LaTeX files with it. Nothing, if it has no rows. */
export function htmlTable(table: Table | undefined): Content {
  if (!table || table.length === 0) return undefined;
  const { title, note, columns, length } = table;
  const files = { csv: csvTable(table), md: markdownTable(table), tex: latexTable(table) };
  const paired = columns.map(hasMargins);
  const isHeatMap = columns.some(({ entries }) => entries.some(({ shade }) => shade !== undefined));
  const startsGroup = groupStarts(table);
  const rows = mapRows(table, (row) => {
    const cells = columns.map(({ entries }, index) => cell(entries[row], paired[index]));
    return html`<tr${startsGroup[row] && html` class="first"`}>${cells}</tr>\n`;
  });
  return html`<figure data-name="${fileStem(title)}" data-files="${gzipSync(JSON.stringify(files)).toString("base64")}">
<figcaption><b>${title}</b><button data-save="csv">CSV</button><button data-save="md">Markdown</button><button data-save="tex">LaTeX</button></figcaption>
<div class="scroll${length > MOST_ROWS_UNSCROLLED && " long"}"><table${isHeatMap && html` class="heat"`}>
<thead><tr>${columns.map(heading)}</tr></thead>
<tbody>${rows}</tbody>
</table></div>${!!note && html`<p class="note">${note}</p>`}</figure>\n`;
}

function heading(column: TableColumn): Html {
  const layout = hasMargins(column) ? html` colspan="2"` : column.numeric && html` class="number"`;
  return html`<th scope="col"${layout}><button>${column.title}</button></th>`;
}

/** A margin has a cell of its own, which aligns a column on its ± signs. */
function cell(entry: Entry, paired: boolean): Html {
  const { text, margin = "", numbers, tone, link, shade, hover } = entry;
  const typeset = (part: string): string => (numbers ? printable(part).replaceAll("-", "−") : printable(part));
  const classes = [
    tone,
    shade !== undefined && `shade-${shade}`,
    !numbers && text.length > LONGEST_UNWRAPPED && "prose",
  ]
    .filter(Boolean)
    .join(" ");
  const order = numbers && html` data-sort="${Number(sortValue(entry).toPrecision(10))}"`;
  const content = link === undefined ? typeset(text) : relativeLink(link, typeset(text));
  const beside = paired && html`<td class="margin">${typeset(margin)}</td>`;
  return html`<td${!!classes && html` class="${classes}"`}${order}${!!hover && html` title="${hover}"`}>${content}</td>${beside}`;
}

/** Encoded, so that no path can name a scheme or a host. */
export function relativeLink(path: string, text: string): Html {
  const segments = path.split(/[\\/]/).filter(Boolean);
  return html`<a href="${segments.map(encodeURIComponent).join("/")}">${text}</a>`;
}

/** A rule is drawn where any key but the last changes, which is between the cells of a sweep. */
function groupStarts(table: Table): boolean[] {
  const outer = table.columns.filter(({ key }) => key).slice(0, -1);
  return mapRows(table, (row) => row > 0 && outer.some(({ entries }) => entries[row].text !== entries[row - 1].text));
}

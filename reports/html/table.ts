import { gzipSync } from "node:zlib";
import { printable, sentences } from "../format/text.ts";
import { csvTable } from "../tables/csv.ts";
import { sortValue } from "../tables/entries.ts";
import { latexTable } from "../tables/latex.ts";
import { markdownTable } from "../tables/markdown.ts";
import { type Entry, hasMargins, mapRows, type Table, type TableColumn } from "../tables/table.ts";
import { isProse, isSentence, widthInCharacters } from "../tables/widths.ts";
import { type Content, fileStem, type Html, html } from "./markup.ts";

const MOST_ROWS_UNSCROLLED = 40;
/** About the characters that fit across the page. */
const WIDEST_TABLE = 165;

/** Longer text wraps in a narrow window, so that the names of a row leave room for its figures. */
const LONGEST_ON_PHONE = 14;

/** Where a column's margins go. Beside its figures they have cells of their own, which aligns it on its ± signs. */
type Margins = "none" | "beside" | "below";

/** A sortable table that carries its CSV, Markdown and LaTeX files with it. Nothing, if it has no rows. */
export function htmlTable(table: Table | undefined): Content {
  if (!table || table.length === 0) return undefined;
  const { title, columns, length } = table;
  const note = sentences(table.note, table.screenNote);
  const files = { csv: csvTable(table), md: markdownTable(table), tex: latexTable(table) };
  const isHeatMap = columns.some(({ entries }) => entries.some(({ shade }) => shade !== undefined));
  const isWide = !isHeatMap && widthInCharacters(table) > WIDEST_TABLE;
  const isStacked = isWide && columns.filter(hasMargins).length > 2;
  const margins = columns.map((column): Margins => (hasMargins(column) ? (isStacked ? "below" : "beside") : "none"));
  const pinned =
    !isHeatMap && columns.find((column) => column.key && /^estimator$/i.test(column.title) && !isProse(column));
  const startsGroup = groupStarts(table);
  const rows = mapRows(table, (row) => {
    const cells = columns.map((column, index) => cell(column.entries[row], margins[index], column === pinned));
    return html`<tr${startsGroup[row] && html` class="first"`}>${cells}</tr>\n`;
  });
  const isLong = length > MOST_ROWS_UNSCROLLED;
  return html`<figure data-name="${fileStem(title)}" data-files="${gzipSync(JSON.stringify(files)).toString("base64")}">
<figcaption><b>${title}</b>${isLong && html`<span class="note">${length} rows</span>`}<button data-save="csv">CSV</button><button data-save="md">Markdown</button><button data-save="tex">LaTeX</button></figcaption>
<div class="scroll${isLong && " long"}"><table${classes(isHeatMap && "heat", isWide && "wide")}>
<thead><tr>${columns.map((column, index) => heading(column, margins[index], column === pinned))}</tr></thead>
<tbody>${rows}</tbody>
</table></div>${!!note && html`<p class="note">${note}</p>`}</figure>\n`;
}

function heading({ title, numeric }: TableColumn, margins: Margins, isPinned: boolean): Html {
  const layout = margins === "beside" ? html` colspan="2"` : classes(numeric && "number", isPinned && "pinned");
  return html`<th scope="col"${layout}><button>${title}</button></th>`;
}

function cell(entry: Entry, margins: Margins, isPinned: boolean): Html {
  const { text, margin = "", numbers, tone, link, shade, hover } = entry;
  const typeset = (part: string): string => (numbers ? printable(part).replaceAll("-", "−") : printable(part));
  const style = classes(
    tone,
    shade !== undefined && `shade-${shade}`,
    isSentence(entry) ? "prose" : !numbers && text.length > LONGEST_ON_PHONE && "phrase",
    isPinned && "pinned",
  );
  const order = numbers && html` data-sort="${Number(sortValue(entry).toPrecision(10))}"`;
  const content = link === undefined ? typeset(text) : relativeLink(link, typeset(text));
  const below = margins === "below" && html`<div class="note">${typeset(margin)}</div>`;
  const beside = margins === "beside" && html`<td class="margin">${typeset(margin)}</td>`;
  return html`<td${style}${order}${!!hover && html` title="${hover}"`}>${content}${below}</td>${beside}`;
}

function classes(...names: readonly (string | false | undefined)[]): Content {
  return names.some(Boolean) && html` class="${names.filter(Boolean).join(" ")}"`;
}

/** Encoded, so that no path can name a scheme or a host. */
function relativeLink(path: string, text: string): Html {
  const segments = path.split(/[\\/]/).filter(Boolean);
  return html`<a href="${segments.map(encodeURIComponent).join("/")}">${text}</a>`;
}

/** A rule is drawn where any key but the last changes, which is between the cells of a sweep. */
function groupStarts(table: Table): boolean[] {
  const outer = table.columns.filter(({ key }) => key).slice(0, -1);
  return mapRows(table, (row) => row > 0 && outer.some(({ entries }) => entries[row].text !== entries[row - 1].text));
}

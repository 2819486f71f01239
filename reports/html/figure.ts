import { messageOf } from "../../errors/failure.ts";
import { type Chart, widthOfLaterPanels } from "../charts/chart.ts";
import { renderSvg } from "../charts/svg.ts";
import { type Content, fileStem, Html, html } from "./markup.ts";

const TALLEST_UNSCROLLED = 1600;
/** Plots up to this width shrink a little, to stand two in a row. */
const WIDEST_IN_PAIRS = 690;
const LARGEST_SVG = 5e6;

/** The charts as inline SVG. One that cannot be drawn says why in its place, and the rest of the page stands. */
export async function htmlFigures(charts: readonly Chart[]): Promise<Content> {
  const figures: Html[] = [];
  for (const chart of charts) figures.push(await figure(chart).catch((thrown) => undrawn(chart.title, thrown)));
  return figures;
}

async function figure({ title, note, specification }: Chart): Promise<Html> {
  const svg = await renderSvg(specification);
  if (svg.length > LARGEST_SVG) throw new Error("It has too many marks for a page. Aggregate them, or select fewer.");
  const [, width, height] = / width="([\d.]+)" height="([\d.]+)"/.exec(svg) ?? [];
  // How many times as wide as a narrow window the plot is, when its first panel fills that window.
  const windows = Number(width) / (Number(width) - widthOfLaterPanels(specification));
  return html`<figure class="plot${Number(width) <= WIDEST_IN_PAIRS && " half"}" data-name="${fileStem(title)}" style="--width: ${width}px; --windows: ${windows.toFixed(3)}">
<figcaption><b>${title}</b><button data-save="svg">SVG</button></figcaption>
<div class="scroll${Number(height) > TALLEST_UNSCROLLED && " long"}" role="img" aria-label="${title}">${new Html(svg)}</div>
${!!note && html`<p class="note">${note}</p>`}</figure>\n`;
}

export function undrawn(title: string, thrown: unknown): Html {
  return html`<p class="warning">The plot “${title}” could not be drawn: ${messageOf(thrown)}</p>\n`;
}

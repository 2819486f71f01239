import { gunzipSync } from "node:zlib";

export function figureOf(page: string, title: string): string {
  const figure = page.split("<figure").find((part) => part.includes(`<figcaption><b>${title}</b>`));
  if (!figure) throw new Error(`No "${title}" among ${titlesIn(page).join("; ")}`);
  return figure.split("</figure>")[0];
}

export function titlesIn(page: string): string[] {
  return [...page.matchAll(/<figcaption><b>(.*?)<\/b>/g)].map(([, title]) => title);
}

/** The Markdown that a table saves. */
export function tableIn(page: string, title: string): string {
  const [, files = ""] = /data-files="(.*?)"/.exec(figureOf(page, title)) ?? [];
  return JSON.parse(gunzipSync(Buffer.from(files, "base64")).toString()).md;
}

/** The markers of a plot, with their hover texts and their places in pixels. */
export function markersIn(page: string, title: string): { text: string; x: number; y: number }[] {
  const markers = figureOf(page, title).matchAll(/<path transform="translate\(([^,]*),([^)]*)\)"[^>]*><title>(.*?)</g);
  return [...markers].map(([, x, y, text]) => ({ text: text.replaceAll("&#xA;", "; "), x: Number(x), y: Number(y) }));
}

/** The labels of each of a plot's legends. */
export function legendsIn(page: string, title: string): string[][] {
  const legends = figureOf(page, title).split('role-legend"').slice(1);
  return legends.map((legend) =>
    [...legend.matchAll(/role-legend-label"[^>]*><text[^>]*>(.*?)</g)].map(([, label]) => label),
  );
}

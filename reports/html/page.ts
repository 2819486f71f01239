import { createHash } from "node:crypto";
import { type Content, Html, html, sourceOf } from "./markup.ts";
import { SCRIPT } from "./script.ts";
import { STYLE } from "./style.ts";

export interface Section {
  readonly title: string;
  readonly content: Content;
}

export interface Page {
  readonly title: string;
  /** What stands between the title and the list of sections. */
  readonly introduction: Content;
  /** Those with no content are left out. */
  readonly sections: readonly Section[];
}

/** Nothing may be loaded, and no script may run but the page's own. */
const POLICY = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`,
  "style-src 'unsafe-inline'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** One self-contained file. It reads without JavaScript, which adds only sorting, saving and a hint to scroll. */
export function renderPage({ title, introduction, sections }: Page): string {
  const shown = sections.filter(({ content }) => sourceOf(content) !== "");
  const links = shown.map((section, index) => html`<a href="#section-${index + 1}">${section.title}</a>`);
  const body = shown.map(
    (section, index) =>
      html`<section id="section-${index + 1}"><h2>${section.title}</h2>${section.content}</section>\n`,
  );
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<header><h1>${title}</h1>${introduction}</header>
${links.length > 1 && html`<nav>${links}</nav>`}
<main>${body}</main>
<script>${new Html(SCRIPT)}</script>
</body>
</html>
`.source;
}

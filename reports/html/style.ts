import { FIRST_DARK, SHADES } from "../tables/shades.ts";

const SHADE_RULES = SHADES.map(
  (colour, shade) => `.shade-${shade} { background: ${colour};${shade < FIRST_DARK ? "" : " color: #fff;"} }`,
);

/** Black on white with booktabs rules, as on paper. Wide tables and plots scroll in their own boxes. */
export const STYLE = `
:root { --ink: #1b1f24; --quiet: #59626c; --rule: #d9dde2; --link: #0060a0; color-scheme: light; }
* { box-sizing: border-box; }
body { max-width: 80rem; margin: 0 auto; padding: 1.5rem clamp(.75rem, 3vw, 2rem) 4rem; color: var(--ink);
  background: #fff; font: 15px/1.5 Helvetica, Arial, sans-serif; overflow-wrap: break-word; }
h1 { font-size: 1.7rem; line-height: 1.25; margin: .5rem 0; }
h2 { font-size: 1.25rem; margin: 2.5rem 0 .75rem; padding-bottom: .25rem; border-bottom: 1px solid var(--rule); }
p, ul { max-width: 52rem; margin: .5rem 0; }
a { color: var(--link); }
nav { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; margin-top: 1rem; }
nav a { min-width: 0; }
pre { padding: .75rem 1rem; background: #f5f6f8; overflow-x: auto; font-size: 13px; }
details { margin: .75rem 0; }
summary { cursor: pointer; color: var(--link); }
.quiet, .note { color: var(--quiet); }
.note { font-size: 13px; }
p.note { white-space: pre-line; }
.warning { margin: 1rem 0; padding: .4rem 1rem; border-left: 4px solid #b45309; background: #fff7e8; }
.warning ul { max-width: none; padding-left: 1.1rem; }

figure { margin: 1.5rem 0; }
figcaption { display: flex; flex-wrap: wrap; align-items: baseline; gap: .25rem .4rem; margin-bottom: .4rem; }
figcaption b { min-width: 0; margin-right: .6rem; }
button { font: inherit; color: inherit; background: none; border: 0; padding: 0; text-align: inherit; }
[data-save] { display: none; padding: 0 .45rem; border: 1px solid var(--rule); border-radius: 3px; font-size: 12px;
  color: var(--quiet); cursor: pointer; }
[data-save]:hover { color: var(--link); border-color: var(--link); }
.scripted [data-save] { display: inline-block; }
.scroll { overflow: auto; }
.scroll.long { max-height: 85vh; width: fit-content; max-width: 100%; }
.plot { display: inline-block; vertical-align: top; width: calc(max(var(--width), 30rem) + 1.25rem); max-width: 100%;
  margin: .75rem 0; padding-right: 1.25rem; }
.plot svg { display: block; height: auto; max-width: 100%; min-width: calc(var(--width) * .75); }

table { border-collapse: separate; border-spacing: 0; border-bottom: 1.5px solid var(--ink); font-size: 14px;
  font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .7rem; text-align: left; vertical-align: top; }
th { position: sticky; top: 0; background: #fff; border-top: 1.5px solid var(--ink); border-bottom: 1px solid var(--ink);
  vertical-align: bottom; line-height: 1.25; padding-block: .35rem; }
.scripted th, .scripted th button { cursor: pointer; }
th[aria-sort=ascending] button::after { content: " ▲"; font-size: 9px; }
th[aria-sort=descending] button::after { content: " ▼"; font-size: 9px; }
th[colspan] { text-align: center; }
th.number, td[data-sort] { text-align: right; }
td { white-space: nowrap; }
td.prose { white-space: normal; min-width: 13rem; max-width: 32rem; overflow-wrap: anywhere; }
.wide td:not([data-sort], .margin) { white-space: normal; }
.wide td.prose:not(:last-child) { min-width: 7rem; overflow-wrap: normal; }
td:has(+ .margin) { padding-right: 0; }
td.margin { padding-left: .3em; color: var(--quiet); }
table:not(.sorted) .first td { border-top: 1px solid var(--rule); }
tbody tr:hover { background: #f2f5f8; }
td.good { color: #0a5c8f; }
td.bad { color: #a63603; font-weight: bold; }
td.unsure { font-style: italic; }

.heat { font-size: 13px; print-color-adjust: exact; }
.heat th, .heat td { padding-inline: .35rem; }
.heat th { z-index: 1; }
.heat td { padding-block: .05rem; }
.heat td.margin { padding-left: 0; }
.heat td[class*=shade] { min-width: 3.2rem; border: solid #fff; border-width: 0 1px 1px 0; }
.heat tr > :first-child { position: sticky; left: 0; max-width: 38vw; min-width: 0; overflow: hidden; text-overflow: ellipsis;
  background: #fff; }
.heat th:first-child { z-index: 2; }
${SHADE_RULES.join("\n")}

@media (min-width: 75rem) {
  .plot.half { max-width: 50%; }
}

@media (max-width: 40rem) {
  h1 { font-size: 1.35rem; }
  ul { padding-left: 1.1rem; }
  table { font-size: 13px; }
  th, td { padding-inline: .4rem; }
  .pinned { position: sticky; left: 0; background: #fff; }
  th { z-index: 1; }
  th.pinned { z-index: 2; }
  td.phrase { white-space: normal; min-width: 6.5rem; }
  td.prose:not(:last-child) { min-width: 9rem; }
  .plot { padding-right: 0; }
  .plot svg { min-width: clamp(var(--width) * .55, var(--windows) * 100%, var(--width)); }
  .overflows figcaption::after { content: "Scroll sideways for more"; flex-basis: 100%; font-size: 12px; color: var(--quiet); }
}

@media print {
  nav, .scripted [data-save] { display: none; }
  .scroll, .scroll.long { overflow: visible; max-height: none; }
  .plot { break-inside: avoid; }
  .plot svg { min-width: 0; }
  table { font-size: 10px; }
}
`;

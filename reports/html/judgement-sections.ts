import type { JudgedPlot } from "../../results/judgement/display-data.ts";
import type { JudgedFigure, Judgement } from "../../results/judgement/judgement.ts";
import { counted } from "../format/text.ts";
import { claimTable, evidenceTable } from "../judged/claims.ts";
import { countVerdict, figureTables, VERDICT_NAMES, VERDICTS } from "../judged/figures.ts";
import { comparisonTable, declaredTables } from "../judged/pivot.ts";
import type { Wording } from "../judged/wording.ts";
import { declaredCharts } from "../plots/declared.ts";
import { htmlFigures, undrawn } from "./figure.ts";
import { type Content, folded, html } from "./markup.ts";
import type { Section } from "./page.ts";
import { htmlTable } from "./table.ts";

/** What the experiment file asks to have judged or shown. */
export async function judgementSections(judgement: Judgement, wording: Wording): Promise<Section[]> {
  const { figures, claims, comparisons, tables, plots } = judgement;
  const drawn: Content[] = [];
  for (const plot of plots) drawn.push(await declaredPlot(plot, wording));
  const evidence = claims.map((claim) => htmlTable(evidenceTable(claim, wording)));
  const isUnrun = ({ ours, verdict }: JudgedFigure): boolean => verdict === "inconclusive" && ours?.value === undefined;
  const [unrun, compared] = [figures.filter(isUnrun), figures.filter((figure) => !isUnrun(figure))];
  const published = [
    verdictKey(figures),
    figureTables(compared, wording).map(htmlTable),
    folded(`${counted(unrun.length, "figure")} with no value in this run`, figureTables(unrun, wording).map(htmlTable)),
  ];
  return [
    { title: "Published figures", content: published },
    { title: "Claims", content: [htmlTable(claimTable(claims)), folded("The checks behind each claim", evidence)] },
    { title: "Model comparison", content: comparisons.map((each) => htmlTable(comparisonTable(each, wording))) },
    {
      title: "Tables and plots",
      content: [tables.flatMap((each) => declaredTables(each, wording)).map(htmlTable), drawn],
    },
  ];
}

/** The meaning of each verdict that occurs. */
export function verdictKey(figures: readonly JudgedFigure[]): Content {
  const found = VERDICT_NAMES.filter((verdict) => countVerdict(figures, verdict) > 0);
  const items = found.map((verdict) => html`<li><b>${verdict}</b>: ${VERDICTS[verdict].meaning}</li>`);
  return found.length > 0 && html`<ul class="note">${items}</ul>`;
}

async function declaredPlot(plot: JudgedPlot, wording: Wording): Promise<Content> {
  if (plot.data.length === 0) return html`<p class="note">This run has no results for the plot “${plot.title}”.</p>`;
  return declaredCharts(plot, wording).then(htmlFigures, (thrown) => undrawn(plot.title, thrown));
}

import { distinct } from "../../results/grouping.ts";
import { counted } from "../format/text.ts";
import { describeFindings } from "../judged/overview.ts";
import {
  alarmsOf,
  differingTable,
  experimentTable,
  findingsOf,
  outcomeTable,
  type ScoreboardEntry,
  verdictTable,
} from "../judged/scoreboard.ts";
import { verdictCharts } from "../plots/verdicts.ts";
import { htmlFigures } from "./figure.ts";
import { verdictKey } from "./judgement-sections.ts";
import { alertBox, bullets, html } from "./markup.ts";
import { renderPage } from "./page.ts";
import { htmlTable } from "./table.ts";

/** The text of the `index.html` that `reproduce` writes. */
export async function renderScoreboard(entries: readonly ScoreboardEntry[]): Promise<string> {
  const findings = findingsOf(entries);
  const papers = distinct(entries.map(({ paper }) => paper));
  const sources = distinct(entries.flatMap(({ paper, citation }) => (citation ? `${paper}: ${citation}` : [])));
  return renderPage({
    title: "Published results, run again",
    introduction: [
      html`<p class="quiet">${counted(papers.length, "paper")}, ${counted(entries.length, "experiment")}</p>`,
      html`<p>${describeFindings(findings)}</p>`,
      alertBox("Not as the experiment files expect", alarmsOf(entries)),
    ],
    sections: [
      {
        title: "Verdicts",
        content: [
          await htmlFigures(verdictCharts(entries)),
          verdictKey(findings.figures),
          htmlTable(verdictTable(entries)),
        ],
      },
      { title: "Claims", content: htmlTable(outcomeTable(entries)) },
      { title: "Differences", content: htmlTable(differingTable(entries)) },
      { title: "Experiments", content: htmlTable(experimentTable(entries)) },
      { title: "Papers", content: bullets(sources) },
    ],
  });
}

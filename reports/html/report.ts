import type { Judgement } from "../../results/judgement/judgement.ts";
import type { Summary } from "../../results/measures/summary.ts";
import type { Manifest } from "../../results/store/manifest.ts";
import type { StoredRun } from "../../results/store/stored-run.ts";
import { ABRIDGED_NOTE, isAbridged } from "../content/crowding.ts";
import { methodTables } from "../content/method-tables.ts";
import { describeSize } from "../content/overview.ts";
import { quantitiesOf } from "../content/quantities.ts";
import { chainTable, costTable, diagnosticTable, failureTable } from "../content/run-tables.ts";
import { type ReportedVariant, reportedVariants } from "../content/variants.ts";
import { describeFindings, describeMistakes, describeSurprises } from "../judged/overview.ts";
import { Wording } from "../judged/wording.ts";
import { judgementSections } from "./judgement-sections.ts";
import { alertBox, bullets, type Content, html, paragraphs } from "./markup.ts";
import { renderPage, type Section } from "./page.ts";
import { quantitySection } from "./quantity-section.ts";
import { rankingSections } from "./ranking-sections.ts";
import { rerunInstructions } from "./rerun.ts";
import { htmlTable } from "./table.ts";

/** The text of `report.html`. */
export async function renderReport(run: StoredRun, summary: Summary, judgement: Judgement): Promise<string> {
  const { manifest } = run;
  const variants = reportedVariants(run, summary);
  const abridged = isAbridged(variants, judgement);
  return renderPage({
    title: manifest.title,
    introduction: [
      introduction(manifest),
      alertBox("Mistakes in the experiment file", describeMistakes(judgement)),
      alertBox("Claims", describeSurprises(judgement)),
      alertBox("Warnings", summary.warnings),
      paragraphs(describeFindings(judgement)),
      abridged && paragraphs(ABRIDGED_NOTE),
    ],
    sections: [
      ...(await rankingSections(judgement.ranking)),
      ...(await judgementSections(judgement, new Wording(judgement, manifest))),
      { title: "Failures", content: htmlTable(failureTable(variants)) },
      ...(abridged ? [] : await variantSections(variants, manifest)),
      { title: "Methods", content: methodTables(manifest, variants).map(htmlTable) },
      { title: "Run it again", content: rerunInstructions(manifest) },
    ],
  });
}

async function variantSections(variants: readonly ReportedVariant[], manifest: Manifest): Promise<Section[]> {
  const accuracy: Section[] = [];
  for (const [index, quantity] of quantitiesOf(variants).entries()) {
    accuracy.push(await quantitySection(quantity, manifest, index === 0));
  }
  return [
    ...accuracy,
    { title: "Cost", content: htmlTable(costTable(variants)) },
    { title: "Diagnostics", content: [chainTable(variants), diagnosticTable(variants)].map(htmlTable) },
  ];
}

function introduction(manifest: Manifest): Content {
  const { description, citation, notes } = manifest;
  return [
    html`<p class="quiet">${describeSize(manifest)}</p>`,
    paragraphs(description),
    !!citation && html`<p><cite>${citation}</cite></p>`,
    bullets(notes),
  ];
}

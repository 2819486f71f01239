import type { Ranking } from "../../results/ranking/ranking.ts";
import { sentences } from "../format/text.ts";
import { frontierCharts } from "../ranking/frontier-charts.ts";
import { coverageHeatMap, errorHeatMaps } from "../ranking/heat-maps.ts";
import { rankChart } from "../ranking/rank-chart.ts";
import { standingTable } from "../ranking/standing-tables.ts";
import { describeRule } from "../ranking/wording.ts";
import { htmlFigures } from "./figure.ts";
import { paragraphs } from "./markup.ts";
import type { Section } from "./page.ts";
import { htmlTable } from "./table.ts";

/** What the key `ranking` adds to a report. */
export async function rankingSections(ranking: Ranking | undefined): Promise<Section[]> {
  if (!ranking) return [];
  const { leagues, unranked } = ranking;
  const rule = sentences(
    describeRule(ranking),
    unranked.length > 0 && `Left out for want of a truth: ${unranked.join(", ")}.`,
  );
  return [
    {
      title: "Ranks",
      content: [paragraphs(rule), await htmlFigures([rankChart(ranking)]), leagues.map(standingTable).map(htmlTable)],
    },
    { title: "Error in each cell", content: errorHeatMaps(ranking).map(htmlTable) },
    { title: "Error against cost", content: await htmlFigures(frontierCharts(ranking)) },
    { title: "Honesty of error bars", content: leagues.map(coverageHeatMap).map(htmlTable) },
  ];
}

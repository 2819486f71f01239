import { distinct } from "../../results/grouping.ts";
import { frontierOf } from "../../results/ranking/frontier.ts";
import { COSTS, type Cost, type Ranking } from "../../results/ranking/ranking.ts";
import { numericAxis } from "../charts/axes.ts";
import { type Chart, hoverText, Labels, type Specification } from "../charts/chart.ts";
import { magnitudeScale } from "../charts/scale-choice.ts";
import { COLOURS, SHAPES } from "../charts/theme.ts";
import { describeAxes } from "../content/variants.ts";
import { formatCount, formatNumber, formatSeconds } from "../format/numbers.ts";
import { counted, sentences } from "../format/text.ts";

/** An estimator this many times worse than the best would only squeeze those that matter. */
const WIDEST_RATIO = 1000;

/** The median RMSE against each kind of cost, with a point for each estimator in each league. */
export function frontierCharts(ranking: Ranking): Chart[] {
  const { leagues } = ranking;
  const leaders = leagues[leagues.length - 1].standings.map(({ estimator }) => estimator);
  const foremost = COSTS.flatMap((kind) => frontierOf(ranking, kind).map(({ estimator }) => estimator));
  const named = new Labels("named", distinct([...foremost, ...leaders]).slice(0, SHAPES.length), 40);
  return COSTS.flatMap((kind) => frontierChart(ranking, kind, named) ?? []);
}

function frontierChart(ranking: Ranking, kind: Cost, named: Labels): Chart | undefined {
  const frontier = frontierOf(ranking, kind);
  const all = ranking.leagues.flatMap(({ axes, standings }) => standings.map((standing) => ({ axes, standing })));
  const ceiling = Math.max(frontier[0]?.medianRmse, WIDEST_RATIO * frontier[frontier.length - 1]?.medianRmse);
  const errors = all.map(({ standing }) => standing.medianRmse).filter((error) => error < Infinity);
  const middle = errors.sort((left, right) => left - right)[errors.length >> 1];
  const drawn = all.filter(({ standing }) => standing.medianRmse <= Math.max(ceiling, 10 * middle));
  if (!drawn.some(({ standing }) => standing.cost[kind] > 0)) return undefined;

  const values = drawn.map(({ axes, standing }) => ({
    x: standing.cost[kind],
    y: standing.medianRmse,
    series: named.positionOf(standing.estimator),
    isForemost: frontier.includes(standing),
    hover: hoverText(
      standing.estimator,
      describeAxes(axes),
      `median RMSE ${formatNumber(standing.medianRmse, 2)}`,
      `${formatCount(standing.cost.evaluations)} evaluations, ${formatSeconds(standing.cost.seconds)}`,
    ),
  }));
  const place = {
    x: numericAxis("x", `Median ${kind} a repetition`, magnitudeScale(values.map(({ x }) => x))),
    y: numericAxis("y", `Median RMSE of ${ranking.quantity}`, magnitudeScale(values.map(({ y }) => y))),
  };
  const styled = (range: readonly string[]): Specification => ({
    field: "series",
    type: "nominal",
    scale: { domain: Array.from({ length: named.count }, (_, position) => position), range },
    legend: { title: null, labelExpr: named.lookUp },
  });
  const layerOf = (filter: string, mark: Specification, encoding: Specification = {}): Specification => ({
    transform: [{ filter }],
    mark,
    encoding: { ...place, ...encoding },
  });
  const description = { field: "hover" };
  const layer = [
    layerOf("datum.isForemost", {
      type: "line",
      interpolate: "step-after",
      color: "#59626c",
      strokeWidth: 1,
      aria: false,
    }),
    layerOf(
      "datum.series < 0",
      { type: "point", size: 22, color: "#8a929b", strokeWidth: 1, fill: "white" },
      { description },
    ),
    layerOf(
      "datum.series >= 0",
      { type: "point", filled: true, size: 80, opacity: 0.9 },
      { description, color: styled(COLOURS), shape: styled(SHAPES) },
    ),
  ];
  const hidden = all.length - drawn.length;
  return {
    title: `Error against ${kind}`,
    note: sentences(
      "Medians over the cells, with the cost that was spent, shared stages included. No estimator lies below and to the left of the line.",
      values.some(({ series }) => series < 0) && "Rings are the other estimators.",
      hidden > 0 && `Not drawn: ${counted(hidden, "point")} with a far larger or an infinite error.`,
    ),
    specification: { data: { values }, params: [named.parameter], width: 310, height: 360, layer },
  };
}

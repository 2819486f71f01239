import type { League, Ranking } from "../../results/ranking/ranking.ts";
import { describeAxes } from "../content/variants.ts";

/** As `Ranks at budget = 1000`. */
export function titleIn({ axes }: League, title: string): string {
  return Object.keys(axes).length > 0 ? `${title} at ${describeAxes(axes)}` : title;
}

/** The heading of each cell: its values of the axes that the league leaves free. */
export function cellTitles({ axes, cells }: League): string[] {
  return cells.map((cell) => {
    const free = Object.keys(cell.axes).filter((name) => !Object.hasOwn(axes, name));
    const isNamed = free.length === 1 && typeof cell.axes[free[0]] === "string";
    return (isNamed ? String(cell.axes[free[0]]) : describeAxes(cell.axes, free)) || "All";
  });
}

export function describeRule({ quantity }: Ranking): string {
  return (
    `In each cell the estimators are ranked by the RMSE of ${quantity}, and a rank is the place of the mean over the cells. ` +
    "A repetition is lost if it fails or estimates a Z of zero or less, and whoever loses more ranks lower, whatever the RMSE. " +
    "One that spends k times the budget, k above 1, is ranked on √k times its RMSE. " +
    "Brackets hold 95% of the bootstrap over repetitions."
  );
}

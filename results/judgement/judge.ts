import { sum } from "../../numerics/statistics/moments.ts";
import { measuresByName } from "../declarations/measures.ts";
import { variantsOf } from "../measures/variants.ts";
import { rankRun } from "../ranking/rank-run.ts";
import type { StoredRun } from "../store/stored-run.ts";
import { judgeClaim } from "./claims.ts";
import { deriveVariants, describeComparison } from "./comparisons.ts";
import { layOutPlot, layOutTable } from "./displays.ts";
import type { Judgement, Mistake } from "./judgement.ts";
import { figuresOf } from "./printed.ts";
import type { Results } from "./results.ts";
import type { Complain } from "./select.ts";
import { judgeFigure } from "./verdicts.ts";

/** Judges a run by what its experiment file declares, which `checkReferences` has accepted. Equal runs are judged alike. */
export function judge(run: StoredRun): Judgement {
  const { cells, analysis, versus } = run.manifest;
  const mistakes = new Map<string, Mistake>();
  const complainAt = (...path: Mistake["path"]): Complain => {
    return (message) => mistakes.set(JSON.stringify([path, message]), { path, message });
  };

  const variants = new Map(cells.map((cell) => [cell, variantsOf(run, cell)]));
  const results: Results = { cells, variants, measures: measuresByName(analysis.measures), versus };
  const each = <Entry, Judged>(
    key: string,
    entries: readonly Entry[] | undefined,
    judgeOne: (results: Results, entry: Entry, complain: Complain) => Judged,
  ): Judged[] => (entries ?? []).map((entry, index) => judgeOne(results, entry, complainAt(key, index)));

  for (const derived of each("comparisons", analysis.comparisons, deriveVariants).flat()) {
    variants.get(derived.cell)?.push(derived);
  }
  const figures = figuresOf(analysis.published).map((figure) =>
    judgeFigure(results, figure, complainAt(...figure.path)),
  );
  return {
    figures,
    expectedChanceDiffers: sum(figures.map(({ chanceOfDiffering }) => chanceOfDiffering)),
    claims: each("claims", analysis.claims, judgeClaim),
    comparisons: each("comparisons", analysis.comparisons, describeComparison),
    ranking: rankRun(run, complainAt("ranking")),
    tables: each("tables", analysis.tables, layOutTable),
    plots: each("plots", analysis.plots, layOutPlot),
    titles: Object.fromEntries([...results.measures].map(([name, { title }]) => [name, title ?? name])),
    mistakes: [...mistakes.values()],
  };
}

import type { Analysis } from "../analysis.ts";
import type { Claim } from "../declarations/claims.ts";
import type { Comparison } from "../declarations/comparisons.ts";
import type { DeclaredPlot } from "../declarations/displays.ts";
import { type Measure, measuresByName } from "../declarations/measures.ts";
import { listOf } from "../declarations/selection.ts";
import { BUILT_IN, isRepetitionSource, isVarianceRatio } from "../measures/vocabulary.ts";
import type { Mistake } from "./judgement.ts";
import { type Layout, NameChecker, type Path } from "./name-checker.ts";
import { checkPublished } from "./published-references.ts";

/** What can be found wrong before anything runs: unknown names, and keys that do not go together. */
export function checkReferences(analysis: Analysis, layout: Layout): Mistake[] {
  const checker = new NameChecker(layout, measuresByName(analysis.measures));
  for (const [name, measure] of checker.measures) {
    if (Object.hasOwn(analysis.measures ?? {}, name)) checkMeasure(checker, name, measure);
  }
  for (const [index, comparison] of (analysis.comparisons ?? []).entries()) {
    checkComparison(checker, ["comparisons", index], comparison);
    if (analysis.comparisons?.slice(0, index).some(({ name }) => name === comparison.name)) {
      checker.complain(["comparisons", index], "Each further comparison needs a `name` of its own.");
    }
  }
  checkPublished(checker, analysis.published ?? []);
  for (const [index, claim] of (analysis.claims ?? []).entries()) checkClaim(checker, ["claims", index], claim);
  if (typeof analysis.ranking === "object") checker.dimensions(["ranking", "per"], analysis.ranking.per, []);
  for (const [index, table] of (analysis.tables ?? []).entries()) {
    checker.selection(["tables", index], table);
    for (const key of ["rows", "columns"] as const) checker.dimensions(["tables", index, key], table[key]);
  }
  for (const [index, plot] of (analysis.plots ?? []).entries()) checkPlot(checker, ["plots", index], plot);
  return checker.mistakes;
}

function checkMeasure(checker: NameChecker, name: string, measure: Measure): void {
  const path = ["measures", name];
  const refuse = (key: keyof Measure, when: boolean, why: string): void => {
    if (when && measure[key] !== undefined) checker.complain([...path, key], `\`${key}\` does not apply ${why}.`);
  };
  if (Object.hasOwn(BUILT_IN, name)) checker.complain(path, `"${name}" is a built-in measure. Choose another name.`);
  checker.labels([...path, "versus"], measure.versus);
  checker.selection([...path, "filter"], { estimator: measure.filter?.estimator, at: measure.filter?.at });
  checker.selection([...path, "errorFrom"], measure.errorFrom ?? {});
  const { of, dividedBy, scale } = measure;
  const isUnscaled = isRepetitionSource(of) || of === "reportedError" || of === "covered";
  refuse("versus", !isVarianceRatio(measure.overRepetitions), "unless the measure is a VRF");
  refuse("scale", isUnscaled || dividedBy === "reportedError", `to ${isUnscaled ? of : dividedBy}`);
  for (const key of ["quantity", "dividedBy", "errorFrom"] as const) refuse(key, isRepetitionSource(of), `to ${of}`);
  refuse(
    "errorFrom",
    of === "estimate" && scale !== "relative" && dividedBy !== "truth",
    "to an estimate: use `of: error`",
  );
}

function checkComparison(checker: NameChecker, path: Path, { along, models, against, generating }: Comparison): void {
  const before = checker.mistakes.length;
  checker.dimensions([...path, "along"], along, []);
  if (checker.mistakes.length === before) checker.axisValues([...path, "models"], along, models);
  if (new Set(models.map(String)).size < models.length)
    checker.complain([...path, "models"], "A model is listed twice.");
  checker.values([...path, "against"], "model", against, models);
  if (typeof generating === "object") checker.dimensions([...path, "generating", "axis"], generating.axis, []);
  else checker.values([...path, "generating"], "model", generating, models);
}

function checkClaim(checker: NameChecker, path: Path, claim: Claim): void {
  const operands = (["equals", "below", "above"] as const).flatMap((key) => {
    const operand = claim[key];
    return typeof operand === "object" ? [{ place: [...path, key], selection: operand }] : [];
  });
  for (const { place, selection } of [{ place: path, selection: claim }, ...operands]) {
    checker.selection(place, selection);
    if (listOf(selection.measure).some((name) => checker.measures.get(name)?.overCoordinates === "range")) {
      checker.complain(
        [...place, "measure"],
        "A claim cannot test a range. Use `each`, `min` or `max` over coordinates.",
      );
    }
  }
  for (const key of ["increasesAlong", "decreasesAlong"] as const)
    checker.dimensions([...path, key], claim[key], ["traceStep"]);
}

function checkPlot(checker: NameChecker, path: Path, plot: DeclaredPlot): void {
  checker.selection(path, plot);
  checker.dimensions([...path, "lines"], plot.lines);
  if (typeof plot.x === "object") checker.measureNames([...path, "x", "measure"], plot.x.measure);
  else checker.dimensions([...path, "x"], plot.x);
  for (const [index, curve] of (plot.curves ?? []).entries()) checker.selection([...path, "curves", index], curve);
}

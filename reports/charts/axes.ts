import { wrap } from "../format/text.ts";
import type { Labels, Specification } from "./chart.ts";
import type { Scale } from "./scales.ts";

const SCALE_NAMES = { linear: "", log: "(log scale)", symlog: "(symmetric log scale)" };
/** It fits the shortest side of a panel. */
const LONGEST_TITLE = 34;
const LABEL_GAP = 4;

/** An x or y channel. Its title says when the scale is not linear, since a saved plot has no caption. */
export function numericAxis(
  field: string,
  title: string,
  { kind, scale, axis }: Scale,
  longest = LONGEST_TITLE,
): Specification {
  const whole = [title, SCALE_NAMES[kind]].filter(Boolean);
  const lines = whole.join(" ").length <= longest ? [whole.join(" ")] : whole;
  return {
    field,
    type: "quantitative",
    scale,
    axis: { ...axis, title: lines.flatMap((line) => wrap(line, longest)) },
  };
}

/** Categories along x. Their labels turn upright when they do not fit side by side. */
export function categoryAxis(field: string, title: string, categories: Labels, width: number): Specification {
  const fits = categories.widest + LABEL_GAP < width / categories.count;
  const turned = { labelAngle: -90, labelOffset: centring(categories) };
  const axis = {
    title: wrap(title, LONGEST_TITLE),
    labelExpr: categories.lookUp,
    ...(fits ? { labelAngle: 0 } : turned),
  };
  return { field, type: "ordinal", scale: { paddingInner: 0.35, paddingOuter: 0.15 }, axis };
}

/** Names down the side, one a row. */
export function rowAxis(field: string, rows: Labels): Specification {
  const axis = { title: null, labelExpr: rows.lookUp, labelFontSize: 12, labelOffset: centring(rows), labelPadding: 6 };
  return { field, type: "ordinal", axis: { ...axis, ticks: false, domain: false } };
}

/** Vega puts the first line of a label at its tick, and this moves the middle line there. */
function centring(labels: Labels): Specification {
  return { expr: `-7 * (length(${labels.lookUp}) - 1)` };
}

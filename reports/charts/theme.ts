import type { Config } from "vega-lite";

/** Okabe and Ito's palette without its faint yellow, then three of Paul Tol's muted colours. */
export const COLOURS = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#222222",
  "#e69f00",
  "#56b4e9",
  "#882255",
  "#999933",
  "#332288",
];

/** One for each colour, so that a series can be told without it. */
export const SHAPES = [
  "circle",
  "square",
  "triangle-up",
  "diamond",
  "cross",
  "triangle-down",
  "M0,-1.3L.3,-.4L1.24,-.4L.48,.16L.76,1.05L0,.5L-.76,1.05L-.48,.16L-1.24,-.4L-.3,-.4Z",
  "triangle-right",
  "M-1,-1L1,-1L-1,1L1,1Z",
  "triangle-left",
];

/** For theory curves, which have no colour. */
export const DASHES = [
  [6, 3],
  [2, 2],
  [9, 3, 2, 3],
  [12, 4],
  [1, 5],
  [9, 3, 2, 3, 2, 3],
];

export const THEME: Config = {
  font: "Helvetica, Arial, sans-serif",
  background: "white",
  mark: { color: COLOURS[0] },
  view: { stroke: "#c5cad1" },
  axis: {
    labelFontSize: 11,
    labelLimit: 0,
    labelSeparation: 6,
    titleFontSize: 12,
    titleFontWeight: "normal",
    gridColor: "#eceef1",
    domainColor: "#8a929b",
    tickColor: "#8a929b",
  },
  header: { labelFontSize: 12, labelFontWeight: "bold", labelLimit: 0 },
  legend: { labelFontSize: 12, labelLimit: 0, titleFontWeight: "normal", rowPadding: 4, symbolLimit: 0 },
  range: { category: COLOURS, symbol: SHAPES },
};

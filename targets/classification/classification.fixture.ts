import { findData } from "../macroeconomic/external-data.fixture.ts";

export const CLASSIFIER = "gaussian-process-classification";

/** K is all ones, so Φ(x) is uniform and Z = 20! 10! / 31!. */
export const CONSTANT = {
  use: CLASSIFIER,
  data: { inline: { x: new Array(30).fill(0), y: Array.from({ length: 30 }, (_, index) => Number(index % 3 > 0)) } },
  truth: { logZ: { value: -20.65219452, kind: "exact" } },
};

/** K is diagonal. */
export const INDEPENDENT = { use: CLASSIFIER, data: { inline: { x: [0, 50, 100, 150, 200], y: [1, 0, 0, 1, 1] } } };

/** Strongly correlated, with labels that disagree. */
export const THREE_ROWS = { use: CLASSIFIER, data: { inline: { x: [0, 0.5, 1.5], y: [1, 0, 1] } }, logAmplitude: 1 };

export const usps = findData("usps-3v5.csv");

export const uspsRows = (first) => ({
  use: CLASSIFIER,
  data: { file: usps, classes: [1, -1], rows: { first } },
  logLength: 4.85,
  logAmplitude: 5.1,
});

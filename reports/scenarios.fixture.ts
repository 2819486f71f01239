import { judge } from "../results/judgement/judge.ts";
import { summarise } from "../results/measures/summarise.ts";
import type { StoredRun } from "../results/store/stored-run.ts";
import { renderReport } from "./html/report.ts";
import { paperRun } from "./paper.fixture.ts";
import { type Sketch, syntheticRun } from "./runs.fixture.ts";
import { terminalSummary } from "./terminal/summary.ts";

/** Each would break out of some format if it were pasted in raw. */
export const HOSTILE = [
  '</title></svg><script>alert(1)</script><img src=x onerror="alert(2)">',
  '\'] + datum.x + "a.b[0]\\" $& {{x}} url(x)',
  "__proto__",
  "=1+2 | *b* \\input{x} 100% & #1",
  "two\nlines \u001b[31mred\u202e",
];

export const SIX: readonly Sketch[] = [
  { label: "thames", sd: 0.03, evaluations: 0 },
  { label: "THAMES unsplit", sd: 0.02, bias: -0.04, evaluations: 0 },
  { label: "bridge", sd: 0.004, evaluations: 1000 },
  { label: "laplace", sd: 0, bias: -0.21, evaluations: 90 },
  { label: "optimal", sd: 0.01, yardstick: true },
  { label: "harmonic-mean", sd: 2, bias: 300, evaluations: 0 },
];

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
const draws = [1000, 10000];

/** The runs that a report must stay readable on. */
export const scenarios = {
  starter: () => syntheticRun(SIX, { sweep: { draws }, versus: "harmonic-mean" }),
  paper: () => paperRun(),
  noTruth: () => syntheticRun(SIX, { sweep: { draws }, truth: null }),
  oneRepetition: () => syntheticRun(SIX, { repetitions: 1, versus: "bridge" }),
  allFailed: () => syntheticRun([{ label: "thames", sd: 1, failures: 200 }]),
  troubled: () =>
    syntheticRun(
      [
        { label: "mc", sd: 0.3 },
        { label: "imcv", sd: 0.1, negatives: 7, failures: 3 },
        { label: "broken", sd: 1, failures: 200 },
        { label: "exact", sd: 0 },
      ],
      { versus: "mc", sweep: { proposal: ["normal", "Student t with three degrees of freedom", "mixture"] } },
    ),
  vector: () =>
    syntheticRun(
      ["mc", "im", "imcv"].map((label, index) => ({
        label,
        sd: 0.1 / 9 ** index,
        quantities: range(100).map((j) => `mean[${j}]`),
      })),
      { versus: "mc", repetitions: 50, truth: 0 },
    ),
  traces: () =>
    syntheticRun(
      SIX.slice(0, 3).map((sketch) => ({ ...sketch, quantities: range(8).map((step) => `logZ@${25 * 2 ** step}`) })),
    ),
  manyCells: () =>
    syntheticRun(SIX.slice(2), {
      sweep: { draws: [100, 300, 1000, 3000, 10000], dimension: range(10) },
      versus: "bridge",
      repetitions: 20,
    }),
  manyEstimators: () =>
    syntheticRun(
      range(30).map((index) => ({
        label: `stepping-stone[temperatures=${index},schedule=power,exponent=5,sampler=metropolis]`,
        sd: 0.001 * 1.3 ** index,
        evaluations: 1e5 / index,
      })),
      { versus: "stepping-stone[temperatures=30,schedule=power,exponent=5,sampler=metropolis]", repetitions: 50 },
    ),
  wideTable: () =>
    syntheticRun(
      range(12).map((index) => ({ label: `m${index}`, sd: 0.01 })),
      {
        sweep: { draws },
        analysis: { tables: [{ title: "Wide", measure: "rmse", rows: "draws", columns: "estimator" }] },
      },
    ),
  ranked: () =>
    syntheticRun([...SIX, { label: "fragile", sd: 0.001, failures: 1 }, { label: "broken", sd: 1, failures: 20 }], {
      sweep: { draws, dimension: [1, 4, 9] },
      repetitions: 20,
      analysis: { ranking: { per: "draws" } },
    }),
  hostile: () =>
    syntheticRun(
      HOSTILE.map((label, index) => ({
        label,
        sd: 1 + index,
        failures: index,
        quantities: [HOSTILE[1].replace("[0]", "")],
      })),
      {
        title: HOSTILE[0],
        description: HOSTILE[0],
        citation: HOSTILE[0],
        notes: HOSTILE,
        name: HOSTILE[0],
        experiment: `</pre>${HOSTILE[0]}`,
        versus: HOSTILE[0],
        sweep: { [HOSTILE[1]]: HOSTILE.slice(0, 3), [HOSTILE[0]]: [1, 2] },
        analysis: { ranking: { quantity: HOSTILE[1].replace("[0]", ""), per: HOSTILE[0] } },
        repetitions: 20,
      },
    ),
};

export const reportOf = (run: StoredRun): Promise<string> => renderReport(run, summarise(run), judge(run));

export const terminalOf = (run: StoredRun): string => terminalSummary(run, summarise(run), judge(run));

import { baseRateBias } from "../../../estimators/boltzmann/base-rate.ts";
import { findDataFile } from "../../../inputs/data-path.ts";
import { readTable } from "../../../inputs/table.ts";
import { column, fromColumns, fromRows, type Matrix } from "../../../numerics/linear-algebra/matrix.ts";
import { mean } from "../../../numerics/statistics/moments.ts";
import { packagePath } from "../../../runner/installation.ts";
import { temperaturesFrom } from "../../../samplers/sequential/schedule.ts";
import { estimatorOn, instanceOf, samplerOn } from "../in-thread.ts";

interface Prepared {
  /** What the peer is given. */
  readonly inputs: Record<string, Matrix>;
  /** Does the job once, and gives the number that the peer must agree with. */
  ours(): number | Promise<number>;
}

export interface Job {
  readonly title: string;
  readonly peer: readonly [script: string, job: string];
  /** Text is the reason why the job cannot run here. */
  prepare(): Promise<Prepared | string>;
  /** In each round of timing. */
  readonly iterations: number;
  /** The time is shown for one of so many steps. */
  readonly steps?: number;
  readonly mustReach: number;
  readonly goal: number;
}

const PIMA = {
  use: "logistic-regression",
  data: { file: "pima-532.csv", response: "type" },
  standardise: true,
  prior: { sd: 10 },
};

/** Elvira et al. (2017): each centre, and the lower triangle of its covariance. */
const FIVE_GAUSSIANS = [
  [-10, -10, 2, 0.6, 1],
  [0, 16, 2, -0.4, 2],
  [13, 8, 2, 0.8, 2],
  [-9, 7, 3, 0, 0.5],
  [14, -14, 2, -0.1, 2],
];

/** That of Salakhutdinov and Murray (2008), with a hundredth of the steps in each stretch. */
const SCHEDULE = { use: "piecewise" as const, temperatures: [0, 0.5, 0.9, 1], intervals: [5, 40, 100] };
const RBM_FILES = ["rbm-mnist-cd25-500.csv", "mnist-binary-7k.csv"];

export const JOBS: readonly Job[] = [
  {
    title: "Bridge sampling, Pima, 20,000 draws",
    peer: ["peers.R", "bridge-logistic"],
    async prepare() {
      const instance = await instanceOf(PIMA);
      const draws = samplerOn(instance, { use: "metropolis", draws: 20_000, chains: 1, thin: 25 })();
      const ours = await estimatorOn(instance, "bridge", { draws });
      return { ours, inputs: { draws: draws.points, table: pimaTable() } };
    },
    iterations: 3,
    mustReach: 5,
    goal: 20,
  },
  {
    title: "Bridge sampling, 20-dimensional Gaussian, 20,000 draws",
    peer: ["peers.R", "bridge-gaussian"],
    async prepare() {
      const instance = await instanceOf({ use: "gaussian", dimension: 20 });
      const draws = samplerOn(instance, { use: "exact", draws: 20_000 })();
      return { ours: await estimatorOn(instance, "bridge", { draws }), inputs: { draws: draws.points } };
    },
    iterations: 5,
    mustReach: 10,
    goal: 40,
  },
  {
    title: "100,000 Metropolis steps, Pima",
    peer: ["peers.R", "metropolis"],
    async prepare() {
      const sample = samplerOn(await instanceOf(PIMA), { use: "metropolis", draws: 100_000 });
      return { ours: () => mean(column(sample().points, 2)), inputs: { table: pimaTable() } };
    },
    iterations: 2,
    mustReach: 3,
    goal: 8,
  },
  {
    title: "THAMES, 100,000 draws of 50 dimensions",
    peer: ["peers.py", "thames"],
    async prepare() {
      const instance = await instanceOf({ use: "gaussian", dimension: 50, correlation: 0.5 });
      const draws = samplerOn(instance, { use: "exact", draws: 100_000 })();
      const inputs = { draws: draws.points, densities: fromColumns([draws.logDensity]) };
      return { ours: await estimatorOn(instance, "thames", { draws }), inputs };
    },
    iterations: 9,
    mustReach: 1,
    goal: 2,
  },
  {
    title: "lr-pmc, five Gaussians, 200,000 evaluations",
    peer: ["peers.py", "lr-pmc"],
    async prepare() {
      const components = FIVE_GAUSSIANS.map(([x, y, a, b, c]) => ({
        mean: [x, y],
        covariance: [
          [a, b],
          [b, c],
        ],
      }));
      const instance = await instanceOf({ use: "gaussian-mixture", components });
      const entry = { use: "lr-pmc", proposals: 100, drawsEach: 5, draws: 200_000, scale: 5, start: { box: [-4, 4] } };
      return { ours: await estimatorOn(instance, entry), inputs: { components: fromRows(FIVE_GAUSSIANS) } };
    },
    iterations: 7,
    mustReach: 1,
    goal: 2,
  },
  {
    title: "RBM AIS, 784 × 500, 100 chains, one step",
    peer: ["peers.py", "rbm-ais"],
    async prepare() {
      const missing = RBM_FILES.find((file) => !findDataFile(file, { experimentFolder: "." }));
      if (missing) return `${missing} is not in EVIDENCE_BENCH_DATA`;
      const [machine, data] = [{ file: RBM_FILES[0] }, { file: RBM_FILES[1], packed: "bits", test: "test" }];
      const instance = await instanceOf({ use: "rbm", machine, data });
      const { rbm, binaryData } = instance.target as Required<typeof instance.target>;
      const { weights, visibleBias, hiddenBias } = rbm();
      const smoothing = 0.05;
      const entry = { use: "rbm-ais", particles: 100, schedule: SCHEDULE, smoothing };
      const inputs = {
        weights,
        visible: fromRows([visibleBias, baseRateBias(binaryData.training, smoothing)]),
        hidden: fromRows([hiddenBias]),
        temperatures: fromRows([temperaturesFrom(SCHEDULE)]),
      };
      return { ours: await estimatorOn(instance, entry, { diagnostic: "meanLogWeight" }), inputs };
    },
    iterations: 2,
    steps: temperaturesFrom(SCHEDULE).length - 1,
    mustReach: 1,
    goal: 4,
  },
];

/** The response is the last column. */
function pimaTable(): Matrix {
  const table = readTable(packagePath("targets", "data", PIMA.data.file));
  return fromColumns(table.names.map((name) => table.numbers(name)));
}

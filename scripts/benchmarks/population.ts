import { cpus } from "node:os";
import { pmcOptions, runPmc } from "../../estimators/population/pmc.ts";
import { localPmc } from "../../estimators/population/pmc-variants.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { GaussianMixture } from "../../numerics/distributions/gaussian-mixture.ts";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { Random } from "../../numerics/random/random.ts";
import { quantileOfSorted, sorted } from "../../numerics/statistics/quantiles.ts";

const REPETITIONS = 41;
const MOST_MILLISECONDS = 100;

/** The five Gaussians of Elvira et al. (2017), each as its centre and the lower triangle of its covariance. */
const shapes = [
  [-10, -10, 2, 0.6, 1],
  [0, 16, 2, -0.4, 2],
  [13, 8, 2, 0.8, 2],
  [-9, 7, 3, 0, 0.5],
  [14, -14, 2, -0.1, 2],
].map(
  ([x, y, a, b, c]) =>
    new Ellipsoid(Float64Array.of(x, y), { rows: 2, columns: 2, values: Float64Array.of(a, b, b, c) }),
);
const target = new GaussianMixture(fromRows(shapes.map(({ centre }) => centre)), shapes);
const options = pmcOptions.parse({ ...localPmc.preset?.options, draws: 200_000, scale: 5, start: { box: [-4, 4] } });

const times = Float64Array.from({ length: REPETITIONS }, (_, repetition) => {
  // A start from a box reads no more of the context than this.
  const context = { target, rng: new Random(`population ${repetition}`) } as unknown as Parameters<typeof runPmc>[0];
  const start = process.cpuUsage();
  runPmc(context, options, () => target.logDensity);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
});

const [least, median] = [0, 0.5].map((level) => quantileOfSorted(sorted(times), level));
console.log(`${cpus()[0]?.model}, Node ${process.versions.node}, ${REPETITIONS} repetitions of lr-pmc`);
console.log(`Processor time of one: median ${median.toFixed(1)} ms, least ${least.toFixed(1)} ms`);
if (median > MOST_MILLISECONDS) {
  console.error(`A repetition must take under ${MOST_MILLISECONDS} ms.`);
  process.exitCode = 1;
}

import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { type LogDensity, productOf, rowByRow } from "../../numerics/density.ts";
import { independentBlocks, marginalAt } from "../../numerics/distributions/independent-blocks.ts";
import { InverseGamma, Normal } from "../../numerics/distributions/univariate.ts";
import { column, diagonal } from "../../numerics/linear-algebra/matrix.ts";
import { permutations } from "../../numerics/permutations.ts";
import { positions } from "../../numerics/spans.ts";
import { kolmogorovDistance } from "../../numerics/statistics/kolmogorov.ts";
import { minimum, sum } from "../../numerics/statistics/moments.ts";
import { weightedMean } from "../../numerics/statistics/weighted-moments.ts";
import { defineTarget, type Target } from "../contract.ts";
import { simulatedData } from "../data-source.ts";
import { positive } from "../definition.ts";
import { once } from "../once.ts";
import { boxOfMass, marginalCdf } from "../plane-posterior.ts";
import { boxQuadrature } from "../quadrature-truth.ts";
import type { FisherInformation } from "./capabilities.ts";
import { Field } from "./field.ts";
import { Quantiser, quantiserOptions } from "./quantiser.ts";

const sourcesOption = z.int().min(1).max(7);

const options = z.strictObject({
  sources: sourcesOption.default(1).describe("In the model. Each has the parameters power, x and y"),
  knownPower: positive.optional().describe("The power of every source, which is then no parameter"),
  sensorsPerSide: z.int().min(2).max(1000).default(10).describe("Of the square grid"),
  side: positive.default(100).describe("The length of the field"),
  ...quantiserOptions.shape,
  prior: z
    .strictObject({
      sd: positive.default(23.3).describe("Of a position's coordinates, about the middle of the field"),
      shape: positive.default(50).describe("Of the inverse gamma of a power"),
      scale: positive.default(250_000).describe("Of the same"),
    })
    .prefault({})
    .describe("The same for every source"),
  data: z
    .strictObject({
      sources: z
        .union([sourcesOption, z.array(z.array(z.number())).min(1)])
        .describe("The parameters of each true source, or how many to draw from the prior"),
      redraw: simulatedData.redraw,
      seed: simulatedData.seed,
    })
    .describe("One simulated report from each sensor"),
});

type Options = z.output<typeof options>;

export const sensorNetwork = defineTarget({
  id: "sensor-network",
  summary: "The places and powers of sources, from quantised amplitudes at a grid of sensors",
  citation: "Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, chapter 3",
  options,
  examples: [
    { knownPower: 5000, sensorsPerSide: 2, topThreshold: 4, noiseVariance: 0.1, data: { sources: [[30, 70]] } },
    { sources: 2, sensorsPerSide: 2, data: { sources: 2 } },
  ],
  build(settings, { dataStream, meter }): Target {
    const { sources, data, ...network } = settings;
    const field = new Field(network.sensorsPerSide, network.side, network.knownPower);
    const quantiser = new Quantiser(network);
    const rng = dataStream({ ...network, sources: data.sources, seed: data.seed }, data.redraw);
    const actual =
      typeof data.sources === "number"
        ? priorOf(settings, data.sources).samplePrior(rng, 1).values
        : givenSources(data.sources, field.stride);
    const reports = field.amplitudes(actual).map((amplitude) => quantiser.draw(amplitude, rng));
    const heard = new Float64Array(field.sensors);
    const logLikelihood = rowByRow((point) => {
      field.amplitudes(point, heard);
      let total = 0;
      for (let sensor = 0; sensor < heard.length; sensor++)
        total += quantiser.logChance(reports[sensor], heard[sensor]);
      return total;
    });
    const { information, ...prior } = priorOf(settings, sources);
    const ofData = (point: Float64Array) => {
      meter.densities++;
      return field.information(point, quantiser);
    };
    const isPlane = prior.dimension === 2 && actual.length === 2 && !data.redraw;
    const plane = isPlane ? onPlane(productOf(prior.logPrior, logLikelihood), settings, actual) : undefined;
    const losses: Target["losses"] = {
      positionError: ({ points, shares }) => squaredPositionError(weightedMean(points, shares), actual, field.stride),
      ...plane?.losses,
    };
    return {
      ...prior,
      logLikelihood,
      observations: reports,
      exchangeable: positions(sources).map((source) => positions(field.stride, source * field.stride)),
      fisherInformation: { ofData, ofPrior: information },
      losses: actual.length === prior.dimension ? losses : undefined,
      truth: plane?.truth ?? (() => ({})),
    };
  },
});

function priorOf(
  { prior: { sd, shape, scale }, side, knownPower }: Options,
  sources: number,
): Required<Pick<Target, "dimension" | "bounds" | "logPrior" | "samplePrior">> & {
  information: FisherInformation["ofPrior"];
} {
  const place = { law: new Normal(side / 2, sd * sd), floor: -Infinity, information: 1 / sd ** 2 };
  const power = {
    law: new InverseGamma(shape, scale),
    floor: 0,
    information: (shape * (shape + 1) * (shape + 3)) / scale ** 2,
  };
  const parameters = positions(sources).flatMap(() =>
    knownPower === undefined ? [power, place, place] : [place, place],
  );
  const { dimension, logDensity, sample } = independentBlocks(parameters.map(({ law }, j) => marginalAt(j, law)));
  return {
    dimension,
    bounds: parameters.map(({ floor }) => [floor, Infinity]),
    logPrior: logDensity,
    samplePrior: sample,
    information: diagonal(parameters.map(({ information }) => information)),
  };
}

function givenSources(sources: number[][], stride: number): Float64Array {
  if (sources.every((source) => source.length === stride && (stride === 2 || source[0] > 0))) {
    return Float64Array.from(sources.flat());
  }
  const form = stride === 2 ? "[x, y], as the power is known" : "[power, x, y], with a positive power";
  throw new OptionError(["data", "sources"], `Expected each source as ${form}.`);
}

/** Summed over the sources, under the labelling that fits best. */
function squaredPositionError(estimate: Float64Array, actual: Float64Array, stride: number): number {
  const places = positions(actual.length / stride).map((source) => (source + 1) * stride - 2);
  const miss = (at: number, to: number): number =>
    (estimate[at] - actual[to]) ** 2 + (estimate[at + 1] - actual[to + 1]) ** 2;
  return minimum(permutations(places).map((order) => sum(order.map((at, source) => miss(at, places[source])))));
}

/** One source of known power has a posterior that quadrature can reach. */
function onPlane(
  logDensity: LogDensity,
  { side, prior }: Options,
  actual: Float64Array,
): Pick<Target, "losses" | "truth"> {
  const whole = [side / 2 - 8 * prior.sd, side / 2 + 8 * prior.sd] as const;
  const box = once(() => boxOfMass(logDensity, [whole, whole], actual));
  const cdf = once(() => marginalCdf(logDensity, box()));
  return {
    truth: () => boxQuadrature(logDensity, box()),
    losses: { ksDistance: ({ points, shares }) => kolmogorovDistance(column(points, 0), shares, cdf()) },
  };
}

import { z } from "zod";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { gaussHermite } from "../../numerics/gauss-hermite.ts";
import { diagonal } from "../../numerics/linear-algebra/matrix.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { defineTarget } from "../contract.ts";
import { normalTasks } from "./related-tasks.ts";

/** Sun et al. (2023), table 4. The flow is linear in the heads, and nearly so in all else but the hole's radius. */
const INPUTS = [
  { name: "radius", mean: 0.1, variance: 0.0161812 ** 2, nodes: 10 },
  { name: "radius of influence", mean: 100, variance: 0.01, nodes: 3 },
  { name: "upper transmissivity", mean: 89_335, variance: 20, nodes: 3 },
  { name: "lower transmissivity", mean: 89.55, variance: 1, nodes: 3 },
  { name: "upper head", mean: 1050, variance: 1, nodes: 1 },
  { name: "lower head", mean: 760, variance: 1, nodes: 1 },
  { name: "length", mean: 1400, variance: 10, nodes: 3 },
  { name: "conductivity", mean: 10_950, variance: 30, nodes: 3 },
];

type Flow = (inputs: Float64Array) => number;

export const borehole = defineTarget({
  id: "borehole",
  summary: "Two related tasks: the mean flow through a borehole with 8 normal inputs, at low and at high fidelity",
  citation: "Xiong, Qian and Wu (2013), Technometrics 55; Sun, Barp and Briol (2023)",
  options: z.strictObject({}),
  examples: [{}],
  build(_, { meter }) {
    const normal = Gaussian.of(
      Float64Array.from(INPUTS, ({ mean }) => mean),
      diagonal(INPUTS.map(({ variance }) => variance)),
    );
    const flows = [flow(5, 1.5), flow(2 * Math.PI, 1)];
    return normalTasks(
      flows.map((integrand) => ({ normal, integrand })),
      meter,
      () => ({ value: flows.map(meanFlow), kind: "quadrature" }),
    );
  },
});

/** The flow falls to zero with the radius, and stays there for the 3e-10 of draws whose radius is negative. */
function flow(factor: number, offset: number): Flow {
  return ([radius, influence, upper, lower, upperHead, lowerHead, length, conductivity]) => {
    if (radius <= 0) return 0;
    const logRatio = Math.log(influence / radius);
    const resistance = offset + (2 * length * upper) / (logRatio * radius ** 2 * conductivity) + upper / lower;
    return (factor * upper * (upperHead - lowerHead)) / (logRatio * resistance);
  };
}

function meanFlow(integrand: Flow): number {
  const rules = INPUTS.map(({ nodes }) => gaussHermite(nodes));
  const point = new Float64Array(INPUTS.length);
  const overInputsFrom = (j: number): number => {
    if (j === INPUTS.length) return integrand(point);
    const terms = rules[j].nodes.map((node, index) => {
      point[j] = INPUTS[j].mean + Math.sqrt(INPUTS[j].variance) * node;
      return rules[j].weights[index] * overInputsFrom(j + 1);
    });
    return sum(terms);
  };
  return overInputsFrom(0);
}

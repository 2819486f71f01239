import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { defineTarget, type Target } from "../contract.ts";
import { positive } from "../definition.ts";
import { evenTimes, generatingNoise, type Prediction } from "./observations.ts";
import { inverseProblem, problemOptions } from "./problem.ts";

const NODES = 10;

export const graphTenNodes = defineTarget({
  id: "graph-ten-nodes",
  summary: "Four parameters behind ten nonlinear signals, whose unknown noise precision is a graph",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), equation 74",
  options: problemOptions.extend({
    horizon: positive.default(5).describe("The time of the last row. The rows are evenly spaced from zero"),
    threshold: positive.default(0.3).describe("Two nodes are joined where their precision is over this in size"),
  }),
  examples: [{ prior: { box: [0, 6] }, data: { simulate: { rows: 12, parameters: [0.5, 2, 5, 3] } } }],
  build({ horizon, threshold, ...problem }, context): Target {
    const prediction = (rows: number): Prediction => signals(evenTimes(rows, horizon));
    const target = inverseProblem({ dimension: 4, outputs: NODES, prediction }, problem, context);
    if (!problem.data.simulate) return target;
    const edgesOf = ({ inverse }: PositiveDefinite): boolean[] =>
      Array.from(inverse.values, (entry, at) => at % NODES < Math.floor(at / NODES) && Math.abs(entry) > threshold);
    const actual = edgesOf(generatingNoise(problem.data.simulate, NODES));
    const noiseLosses = (estimate: Matrix): Record<string, number> => {
      const wrongEdges = edgesOf(new PositiveDefinite(estimate)).filter((edge, at) => edge !== actual[at]).length;
      return { wrongEdges, exactGraph: Number(wrongEdges === 0) };
    };
    return { ...target, noiseLosses };
  },
});

function signals(times: Float64Array): Prediction {
  const cosines = times.map((time) => Math.cos(2 * time));
  const growths = times.map((time) => Math.exp(0.1 * time));
  const decays = times.map((time) => Math.exp(1 - time));
  const logs = times.map((time) => Math.log1p(2 * time));
  const shiftedCosines = times.map((time) => Math.cos(2 * time + Math.PI / 4));
  const sines = times.map(Math.sin);
  return ([a, b, c, d], chosen, out) => {
    const [height, sineOfC, sineOfD, slope] = [Math.exp(0.8 * c), Math.sin(c), Math.sin(d), 5 * Math.exp(1 / (1 + c))];
    for (let i = 0, at = 0; i < chosen.length; i++) {
      const r = chosen[i];
      out[at++] = 5 * a * a - d * times[r];
      out[at++] = 2 * c * Math.sin(-b * times[r]);
      out[at++] = a - c + a * cosines[r];
      out[at++] = 3 * d + 3 * b + a * growths[r];
      out[at++] = c * c - 2 * a + 3 * b - height * decays[r];
      out[at++] = 5 * (d + c) - b * logs[r];
      out[at++] = 3 * b - 0.2 * times[r] * sineOfC;
      out[at++] = 3 * a + 5 * c - 20 * sineOfD * shiftedCosines[r];
      out[at++] = b + 4 * d + slope * times[r];
      out[at++] = 5 * a + 10 * c - 5 * d * sines[r];
    }
  };
}

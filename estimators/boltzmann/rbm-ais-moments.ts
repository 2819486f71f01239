import { drawUnits, softplusTotals } from "../../numerics/kernels/binary-units.ts";
import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { apply, subtract } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { softplus } from "../../numerics/special-functions.ts";
import { sum } from "../../numerics/statistics/moments.ts";
import { fixedScheduleOption, temperaturesFrom } from "../../samplers/sequential/schedule.ts";
import type { Machine } from "../../targets/boltzmann/machine.ts";
import { defineEstimator } from "../contract.ts";
import { annealingOptions, meanWeight, particlesWithin, weightDiagnostics } from "./annealing.ts";
import { drawIndependent } from "./base-rate.ts";
import { knotOptions, knotsCost, momentKnots } from "./moment-knots.ts";

export const rbmAisMoments = defineEstimator({
  id: "rbm-ais-moments",
  summary: "Annealed importance sampling for a restricted Boltzmann machine, through machines of averaged moments",
  citation: "Grosse, Maddison and Salakhutdinov (2013), Annealing between distributions by averaging moments",
  needs: ["rbm"],
  prefers: ["binaryData"],
  options: knotOptions.extend({
    particles: annealingOptions.shape.particles,
    schedule: fixedScheduleOption
      .default({ use: "linear", intervals: 1000 })
      .describe("The steps from each knot to the next, with one Gibbs sweep at each"),
  }),
  example: {
    target: { use: "rbm", machine: { tiny: { visible: 6, hidden: 4 } } },
    options: {
      knots: 2,
      moments: { chains: 20, warmUp: 5, sweeps: 10 },
      training: { chains: 20, updates: 20, rate: 0.2 },
      schedule: { use: "linear", intervals: 4 },
    },
  },
  budget(evaluations, options) {
    // A step passes each way through the weights of both its knots.
    const run = 2 * (options.knots + 1) * (temperaturesFrom(options.schedule).length - 1);
    return { options: { particles: particlesWithin(evaluations - knotsCost(options), run) } };
  },
  run({ target, shared, rng }, { particles, schedule, ...fitting }) {
    const machine = target.rbm();
    const path = [...shared(momentKnots, fitting).map(machine.with), machine];
    const [{ visibleBias, hiddenBias }, temperatures] = [path[0], temperaturesFrom(schedule)];
    const logWeights = new Float64Array(particles).fill(sum(visibleBias.map(softplus)) + hiddenBias.length * Math.LN2);
    const visible = drawIndependent(visibleBias, particles, rng);
    for (let knot = 1; knot < path.length; knot++) {
      annealBetween(path[knot - 1], path[knot], temperatures, visible, logWeights, rng);
    }
    return { logZ: meanWeight(logWeights), diagnostics: weightDiagnostics(logWeights) };
  },
});

/** Along the line between the parameters of two machines that share their hidden units. It works in place. */
function annealBetween(
  from: Machine,
  to: Machine,
  temperatures: readonly number[],
  visible: Matrix,
  logWeights: Float64Array,
  rng: Random,
): void {
  const biasChange = subtract(to.visibleBias, from.visibleBias);
  for (let step = 1; step < temperatures.length; step++) {
    const [previous, next] = [temperatures[step - 1], temperatures[step]];
    const ends = [from.hiddenInputs(visible), to.hiddenInputs(visible)] as const;
    const inputs = blend(...ends, next);
    const [before, after] = [softplusTotals(blend(...ends, previous)), softplusTotals(inputs)];
    const biasTerms = apply(visible, biasChange);
    for (let chain = 0; chain < logWeights.length; chain++) {
      logWeights[chain] += after[chain] - before[chain] + (next - previous) * biasTerms[chain];
    }
    const hidden = drawUnits(inputs, rng, 1, inputs);
    drawUnits(blend(from.visibleInputs(hidden), to.visibleInputs(hidden), next), rng, 1, visible);
  }
}

function blend(first: Matrix, second: Matrix, share: number): Matrix {
  const values = new Float64Array(first.values.length);
  for (let at = 0; at < values.length; at++) values[at] = (1 - share) * first.values[at] + share * second.values[at];
  return { ...first, values };
}

import { unbiasedAverage } from "../../samplers/coupled/unbiased-average.ts";
import { defineEstimator } from "../contract.ts";
import { CITATION } from "./options.ts";
import { checkPath, heldOutOf, pathNeeds, pathOptions } from "./path-options.ts";
import { pathPilot } from "./path-pilot.ts";
import { pathOf } from "./paths.ts";
import { averageOf, meetingDiagnostics, replicateCount } from "./replicates.ts";

/** The mean slope at a random temperature, over that temperature's density. It is unbiased for log Z, and so not for Z. */
export const unbiasedPathSampling = defineEstimator({
  id: "unbiased-path-sampling",
  summary: "Path sampling at random temperatures with coupled chains, which is unbiased for log Z itself",
  citation: CITATION,
  options: pathOptions,
  needs: [],
  needsFor: pathNeeds,
  prefers: ["validationTempering"],
  check: checkPath,
  example: { options: { caution: 1, ladder: [0, 0.5, 1], pilots: 50, slopePilots: 10 } },
  budget: (evaluations) => ({ options: { evaluations } }),
  run(context, options) {
    const { rng, shared } = context;
    const path = pathOf(context, options, heldOutOf(options));
    const { nodes, fitted, baseline, proposal, ...costs } = shared(pathPilot, { ...options, replicates: undefined });
    const replicates = Array.from({ length: replicateCount(options, costs) }, () => {
      const { temperature, density, node } = proposal.draw(rng);
      const [kernel, lengths] = [path.at(temperature, fitted[node]), { ...nodes[node], mostSteps: options.mostSteps }];
      const { value, meetingTime } = unbiasedAverage(kernel, ({ slope }) => [slope - baseline], lengths, rng);
      return { temperature, meetingTime, estimate: path.logStart + baseline + value[0] / density };
    });
    return {
      [options.validation ? "logPredictive" : "logZ"]: averageOf(replicates.map(({ estimate }) => estimate)),
      diagnostics: { ...meetingDiagnostics(replicates), ...path.diagnostics?.() },
      tables: { replicates, tuning: nodes.map(({ steps: _, pilotSteps: __, ...shown }) => shown) },
    };
  },
});

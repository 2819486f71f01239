import { messageOf } from "../../errors/failure.ts";
import { InputError } from "../../errors/input-error.ts";
import { estimators } from "../../estimators/catalogue.ts";
import type { LogDensity } from "../../numerics/density.ts";
import type { Evidence } from "../../results/evidence.ts";
import type { Draws } from "../../samplers/draws.ts";
import { type Need, needsOf } from "../../samplers/stage.ts";
import { storedSampler } from "../../samplers/stored.ts";
import type { Estimator } from "../planning/estimator.ts";
import { configure } from "../planning/method.ts";
import type { Sampler } from "../planning/needs.ts";
import { flatten } from "../repetition/flatten.ts";
import { Workspace } from "../repetition/workspace.ts";
import { disagreementWarnings } from "./diagnostics.ts";

/**
 * By their mean rank over both budgets of the leaderboard, but those with a wrong limit last. None runs chains of its
 * own, so all are quick.
 */
const METHODS = [
  "self-normalised-is",
  "importance",
  "bridge",
  "corrected-arithmetic-mean",
  "local-importance",
  "gelfand-dey",
  "local-gelfand-dey",
  "thames",
  "laplace",
  "laplace-bartlett",
  "laplace-volume",
  "laplace-bartlett-local",
  "volume-tessellation",
  "laplace-metropolis",
  "numerical-lebesgue",
  "candidate-ball",
  "candidate-kde",
  "uniform-box",
  "harmonic-mean",
];

/** Without a model to search for the mode in, these are centred on the best draw. */
const CENTRED_ON_MODE = ["laplace-volume", "laplace-bartlett", "laplace-bartlett-local", "candidate-ball"];

/** Runs those that these draws, and a density if there is one, are enough for. */
export async function runMethods(
  draws: Draws,
  logDensity: LogDensity | undefined,
  seed: number,
): Promise<Pick<Evidence, "estimates" | "warnings">> {
  const offered: (Need | undefined)[] = [
    "posteriorDraws",
    draws.logLikelihood && "posteriorLikelihoods",
    logDensity && "logDensity",
  ];
  const target = { dimension: draws.points.columns, logDensity };
  const meter = { densities: 0, gradients: 0, hessians: 0 };
  const workspace = new Workspace({ target, meter }, { cell: `${seed}`, repetition: `${seed}` });
  const results: Evidence["estimates"] = [];
  const warnings: string[] = [];
  const sampler = configure({ definition: storedSampler(draws), settings: { draws: draws.points.rows }, files: [] });
  for (const method of methodsFor(offered, sampler)) {
    const { id, limit } = method.definition;
    try {
      const logZ = flatten(await workspace.run(method)).entries.find(
        ({ base, step }) => base === "logZ" && step === undefined,
      );
      if (logZ?.sign !== undefined) throw new Error("Its estimate of Z is not positive.");
      if (logZ)
        results.push({
          estimator: id,
          logZ: logZ.value,
          stdError: Number.isFinite(logZ.stdError) ? (logZ.stdError as number) : null,
          caution: limit,
        });
    } catch (error) {
      warnings.push(`${id} gave no estimate. ${messageOf(error)}`);
    }
  }
  const sound = results.filter(({ caution }) => !caution);
  if (sound.length === 0) throw new InputError(`These draws give no estimate to rely on. ${warnings.join(" ")}`);
  return { estimates: results, warnings: [...warnings, ...disagreementWarnings(sound)] };
}

function methodsFor(offered: readonly (Need | undefined)[], sampler: Sampler): Estimator[] {
  return METHODS.flatMap((id) => estimators.filter((definition) => definition.id === id))
    .map((definition) => {
      const isCentred = CENTRED_ON_MODE.includes(definition.id) && !offered.includes("logDensity");
      return configure({ definition, settings: isCentred ? { fit: "best-draw" } : {}, files: [] });
    })
    .map((configured) => ({ ...configured, sampler, needs: needsOf(configured.definition, configured.options) }))
    .filter(({ needs }) => needs.every((need) => offered.includes(need)));
}

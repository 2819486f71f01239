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

/** The most trusted first. The rest follow in the catalogue's order, and those with a wrong limit last. */
const RECOMMENDED = ["bridge", "thames"];

/** Runs every estimator of log Z that these draws, and a density if there is one, are enough for. */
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
  const rank = ({ definition: { id, limit } }: Estimator): number =>
    RECOMMENDED.includes(id) ? RECOMMENDED.indexOf(id) : RECOMMENDED.length + (limit ? 1 : 0);
  return estimators
    .filter(
      ({ estimates = "evidence", runsChains, preset }) => estimates === "evidence" && !runsChains && !preset?.sampler,
    )
    .map((definition) =>
      configure({
        definition,
        settings: (!offered.includes("logDensity") && definition.withoutModel) || {},
        files: [],
      }),
    )
    .map((configured) => ({ ...configured, sampler, needs: needsOf(configured.definition, configured.options) }))
    .filter(({ needs }) => needs.length > 0 && needs.every((need) => offered.includes(need)))
    .sort((left, right) => rank(left) - rank(right));
}

import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../errors/input-error.ts";
import { readText } from "../inputs/text.ts";
import { splitChains } from "../numerics/statistics/autocorrelation.ts";
import { renderEvidence } from "../reports/evidence/page.ts";
import { type Evidence, evidenceSchema, withBayesFactor } from "../results/evidence.ts";
import { replaceFile } from "../results/store/run-folder.ts";
import { type EvidenceOptions, evidenceFrom } from "../runner/own-draws/evidence.ts";

export interface EstimateOptions extends EvidenceOptions {
  /** Another model, for a Bayes factor: an earlier result, a `.json` file of one, or draws to read with these options. */
  readonly versus?: EstimateResult | readonly string[];
  /** Where to write an HTML report. */
  readonly html?: string;
}

/** What `estimate --json` prints. */
export type EstimateResult = Evidence;

/** Estimates log Z from posterior draws that a sampler has stored. Several files are chains of one model. */
export async function estimate(paths: readonly string[], options: EstimateOptions = {}): Promise<EstimateResult> {
  const { versus, html } = options;
  if (html !== undefined && existsSync(html) && !/^\s*(<!doctype html|$)/i.test(readFileSync(html, "latin1"))) {
    throw new InputError(`${html} exists and is not an HTML page, so the report will not overwrite it.`);
  }
  const other = versus && ("estimates" in versus ? versus : await otherModel(versus, options));
  const { evidence: own, draws } = await evidenceFrom(paths, options);
  const evidence = other ? withBayesFactor(own, other) : own;
  if (html !== undefined) {
    mkdirSync(dirname(html), { recursive: true });
    replaceFile(html, await renderEvidence(evidence, paths, splitChains(draws.logDensity, draws.chains ?? [])));
  }
  return evidence;
}

async function otherModel(paths: readonly string[], options: EvidenceOptions): Promise<Evidence> {
  if (paths.length === 1 && /\.json$/i.test(paths[0])) return storedEvidence(paths[0]);
  if (options.model === undefined && options.offset === undefined) return (await evidenceFrom(paths, options)).evidence;
  throw new InputError(
    "--model and --offset belong to one model. Save the other model's result with --json, and give that file to --versus.",
  );
}

function storedEvidence(file: string): Evidence {
  const text = readText(file);
  try {
    return evidenceSchema.parse(JSON.parse(text));
  } catch {
    throw new InputError("This is not what estimate --json prints.", { file });
  }
}

import { readFileSync } from "node:fs";
import { Failure } from "../../errors/failure.ts";
import { InputError } from "../../errors/input-error.ts";
import { atOption, atOptionAsync } from "../../errors/option-error.ts";
import { type DataSearch, findDataFile, requireDataFile } from "../../inputs/data-path.ts";
import { readTable, type Table } from "../../inputs/table.ts";
import { canonical, digest } from "../../numerics/random/digest.ts";
import { Random } from "../../numerics/random/random.ts";
import type { Meter, Target, TargetDefinition, Truths } from "../../targets/contract.ts";
import { completed, metered } from "../../targets/metering.ts";
import { Programs } from "../commands/programs.ts";
import { parseSetting } from "../experiment/parse.ts";
import { targetKeys } from "../experiment/schema.ts";
import { declaredTruth } from "./declared-truth.ts";
import { cachedOnDisk } from "./disk-cache.ts";
import { type Estimator, planEstimator, planSampler } from "./estimator.ts";
import { asEntry, type Configured, configure } from "./method.ts";
import type { UsedFile } from "./used-file.ts";
import { chooseTarget } from "./user-code.ts";

const HARNESS_KEYS = ["use", ...Object.keys(targetKeys.shape)];

/** A target with one data set, counting its evaluations. */
export interface Instance {
  readonly target: Target;
  readonly meter: Meter;
}

/** The `target` entry of a cell: the model, its data and the sources of its truth. */
export interface Problem extends Configured<TargetDefinition> {
  /** Unless the data are redrawn, every repetition gets the same object. */
  instance(repetition: number): Instance;
  readonly redrawn: boolean;
  readonly declaredTruth: Truths;
  readonly reference?: { readonly estimators: readonly Estimator[]; readonly repetitions: number };
  readonly missingData?: string;
}

export async function planProblem(
  entry: unknown,
  seed: number,
  search: DataSearch,
  programs = new Programs(),
): Promise<Problem> {
  const { standIn, ...written } = {
    ...asEntry(entry),
    ...parseSetting(targetKeys.pick({ standIn: true }), asEntry(entry)),
  };
  let missingData: string | undefined;
  try {
    return await build(written, seed, search, programs, (file) => {
      missingData = findDataFile(file, search) ? missingData : file;
    });
  } catch (error) {
    if (!standIn || missingData === undefined) throw error;
    // A truth that was declared for the real data says nothing about the stand-in.
    const replaced = { ...written, truth: undefined, ...standIn };
    return { ...(await atOptionAsync(["standIn"], () => build(replaced, seed, search, programs))), missingData };
  }
}

async function build(
  entry: unknown,
  seed: number,
  search: DataSearch,
  programs: Programs,
  onRead?: (file: string) => void,
): Promise<Problem> {
  const workplace = { folder: search.experimentFolder, programs };
  const chosen = await chooseTarget(entry, HARNESS_KEYS, workplace.folder);
  const configured = configure(chosen, HARNESS_KEYS);
  const { truth, reference } = parseSetting(targetKeys, chosen.settings);
  const files: UsedFile[] = [...configured.files];
  const tables = new Map<string, Table>();
  let redrawn = false;

  const table = (name: string): Table => {
    const known = tables.get(name);
    if (known) return known;
    onRead?.(name);
    const path = requireDataFile(name, search);
    const read = readTable(path);
    files.push({ name, sha256: digest(readFileSync(path)) });
    tables.set(name, read);
    return read;
  };
  const instantiate = (repetition: number): Instance => {
    const meter = { densities: 0, gradients: 0, hessians: 0 };
    const dataStream = (settings: unknown, redraw: boolean): Random => {
      redrawn ||= redraw;
      return new Random(canonical(["data", settings, ...(redraw ? [seed, repetition] : [])]));
    };
    const cached = (settings: unknown, compute: () => Float64Array): Float64Array =>
      cachedOnDisk([settings, files.map(({ sha256 }) => sha256), redrawn && [seed, repetition]], compute);
    const target = configured.definition.build(configured.options, { table, dataStream, cached, meter });
    return { target: metered(completed(target), meter), meter };
  };

  const first = refusingFailure(() => instantiate(0));
  const around = { target: first.target, targetId: configured.definition.id, sampler: reference?.sampler, workplace };
  atOption(["reference", "sampler"], () => planSampler(reference?.sampler, first.target));
  const estimators = await Promise.all(
    (reference?.estimators ?? []).map((each, index) =>
      atOptionAsync(["reference", "estimators", index], () => planEstimator(each, ["use", "sampler"], around)),
    ),
  );
  return {
    ...configured,
    files: [...files, ...estimators.flatMap((estimator) => estimator.files)],
    instance: (repetition) => (redrawn && repetition > 0 ? instantiate(repetition) : first),
    redrawn,
    declaredTruth: atOption(["truth"], () => declaredTruth(truth, first.target.dimension)),
    reference: reference && { estimators, repetitions: reference.repetitions },
  };
}

/** At planning, a model that cannot be set up, such as one with a singular precision, is bad input. */
function refusingFailure(action: () => Instance): Instance {
  try {
    return action();
  } catch (error) {
    throw error instanceof Failure ? new InputError(error.message) : error;
  }
}

import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../../errors/input-error.ts";
import { digest } from "../../numerics/random/digest.ts";
import type { Block } from "./block.ts";
import { appendToJournal, readJournal, sealJournal } from "./journal.ts";
import { lockFolder } from "./lock.ts";
import { type Manifest, RUN_FORMAT } from "./manifest.ts";
import { RunBuilder } from "./run-builder.ts";
import type { StoredRun } from "./stored-run.ts";

export const RUN_FILES = {
  manifest: "manifest.json",
  journal: "journal.jsonl",
  estimates: "estimates.csv",
  summary: "summary.csv",
  ranks: "ranks.csv",
  report: "report.html",
} as const;

const EARLIER = "earlier";

export interface OpenRun {
  /** Holds what the folder had already, and all that is recorded from now on. */
  readonly results: RunBuilder;
  /** Where the run that was here has been put, if this one does not include it. */
  readonly earlier?: string;
  record(blocks: readonly Block[]): void;
  close(): void;
}

/** Opens a folder for a new or resumed run. Results of other settings stay in its journal, in case those return. */
export function openRunFolder(folder: string, manifest: Manifest): OpenRun {
  mkdirSync(folder, { recursive: true });
  refuseForeignFiles(folder);
  const close = lockFolder(folder);
  try {
    const journal = join(folder, RUN_FILES.journal);
    const earlier = setAside(folder, manifest);
    replaceFile(join(folder, RUN_FILES.manifest), `${JSON.stringify(manifest, null, 2)}\n`);
    sealJournal(journal);
    const results = new RunBuilder(manifest);
    results.add(readJournal(journal));
    const record = (blocks: readonly Block[]): void => {
      appendToJournal(journal, blocks);
      results.add(blocks);
    };
    return { results, earlier, record, close };
  } catch (error) {
    close();
    throw error;
  }
}

export function readRunFolder(folder: string): StoredRun {
  const results = new RunBuilder(readManifest(folder));
  const own = join(folder, RUN_FILES.journal);
  const isSetAside = !existsSync(own) && basename(dirname(resolve(folder))) === EARLIER;
  results.add(readJournal(isSetAside ? join(folder, "..", "..", RUN_FILES.journal) : own));
  return results.build();
}

/** A reader sees the old content or the new, never a part. */
export function replaceFile(path: string, content: string): void {
  writeFileSync(`${path}.partial`, content);
  renameSync(`${path}.partial`, path);
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, RUN_FILES.manifest);
  if (!existsSync(file)) throw new InputError(`${folder} is not a run folder: it has no ${RUN_FILES.manifest}.`);
  const manifest = parsedOrUndefined(readFileSync(file, "utf8"));
  if (typeof manifest?.format === "number" && manifest.format > RUN_FORMAT) {
    throw new InputError(`This run has format ${manifest.format}. Reading it needs a newer evidence-bench.`, { file });
  }
  if (manifest?.format === RUN_FORMAT && Array.isArray(manifest.cells)) return manifest as Manifest;
  throw new InputError("This is not the manifest of a run, or it is damaged.", { file });
}

/** Keeps the manifest and the outputs of a run that the next one would lose sight of. They share the journal. */
function setAside(folder: string, next: Manifest): string | undefined {
  if (!existsSync(join(folder, RUN_FILES.manifest))) return undefined;
  const seriesIn = ({ cells }: Manifest): string[] =>
    cells.flatMap((cell) => cell.variants.map(({ series }) => series));
  const [last, kept] = [readManifest(folder), new Set(seriesIn(next))];
  if (last.repetitions <= next.repetitions && seriesIn(last).every((series) => kept.has(series))) return undefined;
  const place = join(folder, EARLIER, digest(`${last.repetitions} ${seriesIn(last)}`).slice(0, 8));
  mkdirSync(place, { recursive: true });
  copyFileSync(join(folder, RUN_FILES.manifest), join(place, RUN_FILES.manifest));
  for (const name of [RUN_FILES.estimates, RUN_FILES.summary, RUN_FILES.ranks, RUN_FILES.report]) {
    if (existsSync(join(folder, name))) renameSync(join(folder, name), join(place, name));
  }
  return place;
}

function parsedOrUndefined(json: string): Partial<Manifest> | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function refuseForeignFiles(folder: string): void {
  const present = Object.values(RUN_FILES).filter((name) => existsSync(join(folder, name)));
  if (present.includes(RUN_FILES.manifest)) readManifest(folder);
  else if (present.length > 0) {
    throw new InputError(`${folder} is not a run folder, and a run would overwrite its ${present.join(" and ")}.`);
  }
}

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execaSync } from "execa";
import { afterEach, expect, test, vi } from "vitest";
import * as library from "../../index.ts";
import { cli, estimatesIn } from "../../scripts/cli.fixture.ts";
import { scratchFolder } from "../experiments.fixture.ts";
import { compiledPath } from "../installation.ts";
import { readEntry, writeEntry } from "./cache-entry.ts";
import { importNatively } from "./native-import.ts";

afterEach(() => vi.unstubAllEnvs());

function scratchWithCache() {
  const folder = scratchFolder();
  vi.stubEnv("EVIDENCE_BENCH_CACHE", folder);
  const entries = () => readdirSync(join(folder, "bytecode")).map((name) => join(folder, "bytecode", name));
  return { folder, entries };
}

function answerOf(chunk) {
  const loader = `const loader = require(${JSON.stringify(compiledPath("runner/loading/loader.cjs"))});`;
  const program = `${loader} console.log(loader.load(process.argv[1]).answer()); loader.storeBytecode();`;
  return execaSync(process.execPath, ["--eval", program, chunk]).stdout;
}

test("a second run takes all its bytecode from the first, and gives the same estimates", () => {
  const { folder, entries } = scratchWithCache();
  const run = (out) => {
    expect(cli(folder, "run", "starter/prostate", "--repetitions=2", `--out=${out}`).exitCode).toBe(0);
    return { estimates: estimatesIn(folder, out), files: entries().map((entry) => statSync(entry).ino) };
  };
  const first = run("first");
  expect(first.files.length).toBeGreaterThan(5);
  expect(run("second")).toEqual(first);
});

test("an edit is seen even if it keeps the file's length, which is all that V8 compares", () => {
  const chunk = join(scratchWithCache().folder, "chunk.cjs");
  for (const answer of ["one", "two"]) {
    writeFileSync(chunk, `exports.answer = () => "${answer}";`);
    expect(answerOf(chunk)).toBe(answer);
  }
});

test("damaged bytecode is not run, and is replaced", () => {
  const { folder, entries } = scratchWithCache();
  const chunk = join(folder, "chunk.cjs");
  writeFileSync(chunk, 'exports.answer = () => "sound";');
  answerOf(chunk);
  const [entry] = entries();
  const damaged = readFileSync(entry, "latin1").replace("sound", "wrong");
  expect(damaged).toContain("wrong");
  writeFileSync(entry, damaged, "latin1");
  expect(answerOf(chunk)).toBe("sound");
  expect(readFileSync(entry, "latin1")).not.toContain("wrong");
});

test("the command works with a cache that cannot be written", () => {
  const file = join(scratchFolder(), "file");
  writeFileSync(file, "");
  vi.stubEnv("EVIDENCE_BENCH_CACHE", file);
  expect(cli(scratchFolder(), "validate", "starter/prostate")).toMatchObject({ exitCode: 0, stderr: "" });
});

test("an entry of another owner is passed over", () => {
  const { folder } = scratchWithCache();
  writeEntry("entry", Uint8Array.of(7));
  const { uid } = statSync(join(folder, "entry"));
  expect([...readEntry("entry", uid)]).toEqual([7]);
  expect(readEntry("entry", uid + 1)).toBeUndefined();
});

test("the built library has the source's exports, and the built matchers extend vitest", async () => {
  expect(Object.keys(await importNatively(compiledPath("index.js"))).sort()).toEqual(Object.keys(library).sort());
  await importNatively(compiledPath("vitest.js"));
  const experiment = { target: "gaussian", estimators: [{ use: "prior-mc", draws: 10 }], repetitions: 20 };
  await expect(experiment).not.toHaveRmseBelow(1e-9);
});

import { readdirSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { defineTarget } from "../../targets/contract.ts";
import { scratchFolder, targetOf } from "../experiments.fixture.ts";
import { cachedOnDisk } from "./disk-cache.ts";

afterEach(() => vi.unstubAllEnvs());

test("an entry is computed once, and again if it is damaged", () => {
  const folder = scratchFolder();
  vi.stubEnv("EVIDENCE_BENCH_CACHE", folder);
  const compute = vi.fn(() => Float64Array.of(9, 1, -Infinity).subarray(1));
  for (const _ of [1, 2]) expect([...cachedOnDisk("key", compute)]).toEqual([1, -Infinity]);
  expect(compute).toHaveBeenCalledTimes(1);
  truncateSync(join(folder, readdirSync(folder)[0]), 72);
  expect([...cachedOnDisk("key", compute)]).toEqual([1, -Infinity]);
  expect(compute).toHaveBeenCalledTimes(2);
});

test("a cache that cannot be written still gives the result", () => {
  const file = join(scratchFolder(), "file");
  writeFileSync(file, "");
  vi.stubEnv("EVIDENCE_BENCH_CACHE", file);
  expect([...cachedOnDisk("key", () => Float64Array.of(3))]).toEqual([3]);
});

test("a target's entry depends on its settings and on the bytes of its data", async () => {
  const folder = scratchFolder();
  vi.stubEnv("EVIDENCE_BENCH_CACHE", join(folder, "cache"));
  const file = join(folder, "data.csv");
  const use = defineTarget({
    id: "trained",
    summary: "",
    options: z.strictObject({ factor: z.number() }),
    examples: [],
    build({ factor }, { table, cached }) {
      const values = table(file).numbers("y");
      return { dimension: cached({ factor }, () => values.map((value) => factor * value))[0] };
    },
  });
  for (const [value, factor] of [
    [2, 1],
    [2, 3],
    [5, 3],
  ]) {
    writeFileSync(file, `y\n${value}\n`);
    expect((await targetOf({ use, factor })).dimension).toBe(value * factor);
  }
});

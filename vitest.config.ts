import { join } from "node:path";
import { defineConfig } from "vitest/config";

const SLOW = "**/*.slow.test.ts";

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "slow" ? SLOW : "**/*.test.ts"],
    exclude: ["node_modules/**", "dist/**", "runs/**", "examples/**", ...(mode === "slow" ? [] : [SLOW])],
    env: { EVIDENCE_BENCH_CACHE: join(import.meta.dirname, "runs", "test-cache") },
    // A guard against hangs, not a measure of speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    isolate: false,
    maxWorkers: "100%",
  },
}));

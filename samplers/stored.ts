import { z } from "zod";
import { defineSampler, type SamplerDefinition } from "./contract.ts";
import type { Draws } from "./draws.ts";

/** Hands an estimator draws that exist already. */
export function storedSampler(draws: Draws): SamplerDefinition {
  return defineSampler({
    id: "stored",
    summary: "Draws that were made elsewhere",
    options: z.strictObject({ draws: z.int() }),
    needs: () => [],
    budget: () => ({}),
    run: () => [draws],
  });
}

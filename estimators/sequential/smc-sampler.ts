import { z } from "zod";
import { InputError } from "../../errors/input-error.ts";
import type { DrawsWithEvidence } from "../../samplers/sequential/smc.ts";
import { definePreset } from "../../targets/definition.ts";
import { defineEstimator } from "../contract.ts";

const naming = {
  id: "smc-sampler",
  summary: "The estimate of the `smc` sampler's own run, whose particles are the other variants' posterior draws",
  citation: "Del Moral, Doucet and Jasra (2006), JRSS B 68",
};

const CHEAP = { use: "smc", pilot: 100, schedule: { use: "power", intervals: 3 }, move: { use: "exact" } };

export const smcSamplerEstimate = definePreset(
  defineEstimator({
    ...naming,
    options: z.strictObject({}),
    needs: ["posteriorDraws"],
    example: { options: { sampler: CHEAP } as never },
    run({ draws }) {
      const { logZ } = draws as Partial<DrawsWithEvidence>;
      if (!logZ) throw new InputError("smc-sampler needs the sampler smc, as no other estimates Z.");
      return { logZ };
    },
  }),
  { ...naming, options: {}, sampler: "smc" },
);

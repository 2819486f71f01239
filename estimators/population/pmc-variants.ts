import { definePreset } from "../../targets/definition.ts";
import { pmc } from "./pmc.ts";

const citation = "Elvira, Martino, Luengo and Bugallo (2017), Signal Processing 131";

export const mixtureWeightPmc = definePreset(pmc, {
  id: "dm-pmc",
  summary: "Population Monte Carlo with deterministic-mixture weights",
  citation,
  options: { denominator: "mixture" },
});

export const globalPmc = definePreset(mixtureWeightPmc, {
  id: "gr-pmc",
  summary: "Population Monte Carlo with mixture weights, several draws a proposal, and global resampling",
  options: { drawsEach: 5 },
});

export const localPmc = definePreset(globalPmc, {
  id: "lr-pmc",
  summary: "Population Monte Carlo with mixture weights, in which each proposal moves to one of its own draws",
  options: { competition: "local" },
});

/** What the paper calls SMC. Nothing is tempered, and the move leaves the weights as they are. */
export const movingVariants = Object.entries({
  "smc-move": pmc,
  "dm-smc": mixtureWeightPmc,
  "gr-smc": globalPmc,
  "lr-smc": localPmc,
}).map(([id, base]) =>
  definePreset(base, {
    id,
    summary: `${base.id} with a Metropolis step after each resampling`,
    citation,
    options: { metropolisStep: true },
  }),
);

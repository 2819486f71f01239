import { gibbs } from "./chains/gibbs.ts";
import { hmc } from "./chains/hmc.ts";
import { metropolis } from "./chains/metropolis.ts";
import { metropolisFixed } from "./chains/metropolis-fixed.ts";
import { population } from "./chains/population.ts";
import { priorMetropolis } from "./chains/prior-metropolis.ts";
import type { SamplerDefinition } from "./contract.ts";
import { exact } from "./exact.ts";
import { smcSampler } from "./sequential/smc.ts";

export const samplers: readonly SamplerDefinition[] = [
  exact,
  gibbs,
  metropolis,
  metropolisFixed,
  hmc,
  population,
  smcSampler,
  priorMetropolis,
];

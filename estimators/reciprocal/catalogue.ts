import type { EstimatorDefinition } from "../contract.ts";
import { gelfandDey, localGelfandDey, uniformBox } from "./gelfand-dey.ts";
import { harmonicMean } from "./harmonic-mean.ts";
import { harmonicTail } from "./harmonic-tail.ts";
import { harmonicTailTheory } from "./harmonic-tail-theory.ts";
import { simsWaggonerZha } from "./sims-waggoner-zha.ts";
import { thames } from "./thames.ts";
import { thamesTheory } from "./thames-theory.ts";

export const reciprocalEstimators: readonly EstimatorDefinition[] = [
  harmonicMean,
  harmonicTail,
  harmonicTailTheory,
  gelfandDey,
  localGelfandDey,
  uniformBox,
  simsWaggonerZha,
  thames,
  thamesTheory,
];

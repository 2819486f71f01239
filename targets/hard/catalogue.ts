import type { TargetDefinition } from "../contract.ts";
import { banana } from "./banana.ts";
import { constantLikelihood } from "./constant-likelihood.ts";
import { cornerPeak } from "./corner-peak.ts";
import { curvedRidge } from "./curved-ridge.ts";
import { heavyTails } from "./heavy-tails.ts";
import { plateaus } from "./plateaus.ts";
import { unequalModes } from "./unequal-modes.ts";

export const hardTargets: readonly TargetDefinition[] = [
  cornerPeak,
  unequalModes,
  curvedRidge,
  plateaus,
  constantLikelihood,
  heavyTails,
  banana,
];

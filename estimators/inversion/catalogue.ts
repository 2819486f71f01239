import type { EstimatorDefinition } from "../contract.ts";
import { atais } from "./atais.ts";
import { ataisEvidence } from "./atais-evidence.ts";
import { ataisMinibatch } from "./atais-minibatch.ts";
import { conditionalMh } from "./conditional-mh.ts";
import { ilis } from "./ilis.ts";
import { jointAdaptiveMh, jointMh } from "./joint-mh.ts";
import { jointMhWithinGibbs } from "./joint-mh-within-gibbs.ts";
import { profileMaximum } from "./profile-maximum.ts";

export const inversionEstimators: readonly EstimatorDefinition[] = [
  atais,
  ataisEvidence,
  ataisMinibatch,
  ilis,
  conditionalMh,
  jointMh,
  jointAdaptiveMh,
  jointMhWithinGibbs,
  profileMaximum,
];

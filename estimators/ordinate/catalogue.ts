import type { EstimatorDefinition } from "../contract.ts";
import { candidateBall } from "./candidate-ball.ts";
import { candidateKde } from "./candidate-kde.ts";
import { chib } from "./chib.ts";
import { chibJeliazkov } from "./chib-jeliazkov.ts";
import { chibKde } from "./chib-kde.ts";
import { savageDickey } from "./savage-dickey.ts";

export const ordinateEstimators: readonly EstimatorDefinition[] = [
  candidateBall,
  chib,
  chibKde,
  savageDickey,
  candidateKde,
  chibJeliazkov,
];

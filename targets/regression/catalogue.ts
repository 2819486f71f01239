import type { TargetDefinition } from "../contract.ts";
import { basisRegression } from "./basis-regression.ts";
import { conjugateRegression } from "./conjugate-regression.ts";
import { flatRegression } from "./flat-regression.ts";
import { gPriorRegression } from "./g-prior-regression.ts";
import { gaussianProcess } from "./gaussian-process.ts";
import { linearRegression } from "./linear-regression.ts";
import { logisticRegression } from "./logistic-regression.ts";
import { probitRegression } from "./probit-regression.ts";
import { semiconjugateRegression } from "./semiconjugate-regression.ts";

export const regressionTargets: readonly TargetDefinition[] = [
  basisRegression,
  conjugateRegression,
  flatRegression,
  gaussianProcess,
  gPriorRegression,
  linearRegression,
  logisticRegression,
  probitRegression,
  semiconjugateRegression,
];

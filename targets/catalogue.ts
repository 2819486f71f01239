import { boltzmannTargets } from "./boltzmann/catalogue.ts";
import { classificationTargets } from "./classification/catalogue.ts";
import { commonTargets } from "./common.ts";
import type { TargetDefinition } from "./contract.ts";
import { countsTargets } from "./counts/catalogue.ts";
import { dynamicsTargets } from "./dynamics/catalogue.ts";
import { hardTargets } from "./hard/catalogue.ts";
import { hierarchicalTargets } from "./hierarchical/catalogue.ts";
import { integrationTargets } from "./integration/catalogue.ts";
import { inverseProblemsTargets } from "./inverse-problems/catalogue.ts";
import { macroeconomicTargets } from "./macroeconomic/catalogue.ts";
import { mixturesTargets } from "./mixtures/catalogue.ts";
import { networksTargets } from "./networks/catalogue.ts";
import { nonlinearTargets } from "./nonlinear/catalogue.ts";
import { pathsTargets } from "./paths/catalogue.ts";
import { sensorsTargets } from "./sensors/catalogue.ts";
import { skewedTargets } from "./skewed/catalogue.ts";
import { stateSpaceTargets } from "./state-space/catalogue.ts";
import { timeSeriesTargets } from "./time-series/catalogue.ts";
import { topicsTargets } from "./topics/catalogue.ts";

export const targets: readonly TargetDefinition[] = [
  ...commonTargets,
  ...boltzmannTargets,
  ...classificationTargets,
  ...countsTargets,
  ...dynamicsTargets,
  ...hardTargets,
  ...hierarchicalTargets,
  ...integrationTargets,
  ...inverseProblemsTargets,
  ...macroeconomicTargets,
  ...mixturesTargets,
  ...networksTargets,
  ...nonlinearTargets,
  ...pathsTargets,
  ...sensorsTargets,
  ...skewedTargets,
  ...stateSpaceTargets,
  ...timeSeriesTargets,
  ...topicsTargets,
];

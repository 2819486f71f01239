import { bayesFactorEstimators } from "./bayes-factor/catalogue.ts";
import { boltzmannEstimators } from "./boltzmann/catalogue.ts";
import { commonEstimators } from "./common.ts";
import type { EstimatorDefinition } from "./contract.ts";
import { contrastiveEstimators } from "./contrastive/catalogue.ts";
import { correctedEstimators } from "./corrected/catalogue.ts";
import { expectationEstimators } from "./expectation/catalogue.ts";
import { inversionEstimators } from "./inversion/catalogue.ts";
import { latentGaussianEstimators } from "./latent-gaussian/catalogue.ts";
import { layeredEstimators } from "./layered/catalogue.ts";
import { nestedEstimators } from "./nested/catalogue.ts";
import { networksEstimators } from "./networks/catalogue.ts";
import { ordinateEstimators } from "./ordinate/catalogue.ts";
import { populationEstimators } from "./population/catalogue.ts";
import { resampleMoveEstimators } from "./resample-move/catalogue.ts";
import { sequentialEstimators } from "./sequential/catalogue.ts";
import { stateSpaceEstimators } from "./state-space/catalogue.ts";
import { steinEstimators } from "./stein/catalogue.ts";
import { temperingEstimators } from "./tempering/catalogue.ts";
import { tessellationEstimators } from "./tessellation/catalogue.ts";
import { topicsEstimators } from "./topics/catalogue.ts";
import { unbiasedEstimators } from "./unbiased/catalogue.ts";

export const estimators: readonly EstimatorDefinition[] = [
  ...commonEstimators,
  ...correctedEstimators,
  ...ordinateEstimators,
  ...tessellationEstimators,
  ...temperingEstimators,
  ...expectationEstimators,
  ...sequentialEstimators,
  ...nestedEstimators,
  ...populationEstimators,
  ...bayesFactorEstimators,
  ...stateSpaceEstimators,
  ...layeredEstimators,
  ...inversionEstimators,
  ...steinEstimators,
  ...unbiasedEstimators,
  ...boltzmannEstimators,
  ...contrastiveEstimators,
  ...resampleMoveEstimators,
  ...latentGaussianEstimators,
  ...topicsEstimators,
  ...networksEstimators,
];

import type { TargetDefinition } from "../contract.ts";
import { graphTenNodes } from "./graph-ten-nodes.ts";
import { multiOutputSinusoid } from "./multi-output-sinusoid.ts";
import { noisyLocation } from "./noisy-location.ts";
import { rssLocalisation } from "./rss-localisation.ts";
import { twoCompartmentOde } from "./two-compartment-ode.ts";

export const inverseProblemsTargets: readonly TargetDefinition[] = [
  noisyLocation,
  rssLocalisation,
  multiOutputSinusoid,
  twoCompartmentOde,
  graphTenNodes,
];

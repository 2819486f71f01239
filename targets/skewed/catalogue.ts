import type { TargetDefinition } from "../contract.ts";
import { skewCauchy, skewNormal } from "./skew-normal.ts";

export const skewedTargets: readonly TargetDefinition[] = [skewCauchy, skewNormal];

import type { TargetDefinition } from "../contract.ts";
import { skewCauchy, skewNormal } from "./skew-normal.ts";
import { studentLocation } from "./student-location.ts";

export const skewedTargets: readonly TargetDefinition[] = [skewCauchy, skewNormal, studentLocation];

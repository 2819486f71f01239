import type { TargetDefinition } from "../contract.ts";
import { goodwin } from "./goodwin.ts";

export const dynamicsTargets: readonly TargetDefinition[] = [goodwin];

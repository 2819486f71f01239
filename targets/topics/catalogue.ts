import type { TargetDefinition } from "../contract.ts";
import { lda } from "./lda.ts";

export const topicsTargets: readonly TargetDefinition[] = [lda];

import type { TargetDefinition } from "../contract.ts";
import { dirichletMultinomial } from "./dirichlet-multinomial.ts";

export const countsTargets: readonly TargetDefinition[] = [dirichletMultinomial];

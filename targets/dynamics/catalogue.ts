import type { TargetDefinition } from "../contract.ts";
import { goodwin } from "./goodwin.ts";
import { lotkaVolterra } from "./lotka-volterra.ts";
import { vanDerPol } from "./van-der-pol.ts";

export const dynamicsTargets: readonly TargetDefinition[] = [goodwin, vanDerPol, lotkaVolterra];

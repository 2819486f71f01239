import type { LogDensity } from "../numerics/density.ts";

/** A target whose first coordinates are fixed parameters, and whose others are states in the order of time. */
export interface LatentStates {
  readonly parameters: number;
  /** The coordinates of the state at one time. */
  readonly width: number;
  /** Of points that hold the parameters alone. The target's prior is this times that of the states given them. */
  readonly logParameterPrior: LogDensity;
}

declare module "./contract.ts" {
  interface Capabilities {
    readonly latentStates: LatentStates;
  }
}

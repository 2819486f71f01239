import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";

export interface FisherInformation {
  /** Of the data about the parameters, at one point. It costs one density. */
  ofData(point: Float64Array): Matrix;
  /** The prior mean of the negative Hessian of the log prior. */
  readonly ofPrior: Matrix;
}

declare module "../contract.ts" {
  interface Capabilities {
    readonly fisherInformation: FisherInformation;
    /** Groups of coordinates, all of one size, that can change places without changing the density. */
    readonly exchangeable: readonly (readonly number[])[];
  }
}

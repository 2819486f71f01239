import type { Matrix } from "../../numerics/linear-algebra/matrix.ts";

/** One held-out document under a fixed topic model. Its probability is that of its tokens after the `known` ones. */
export interface Document {
  /** The probability of each token's word under each topic, with one token a row. All are positive. */
  readonly likelihoods: Matrix;
  readonly logLikelihoods: Matrix;
  /** Of the Dirichlet prior on the document's topic proportions. */
  readonly concentrations: Float64Array;
  /** How many of the first tokens are given, as they are in document completion. */
  readonly known: number;
  /** Counts tokens that were updated or scored. One pass over all the held-out documents costs one density. */
  charge(tokens: number): void;
}

export interface HeldOut {
  readonly vocabulary: number;
  /** The first call may train the model, at no charge. */
  documents(): readonly Document[];
}

declare module "../contract.ts" {
  interface Capabilities {
    /** Z is the product of these documents' probabilities. */
    readonly heldOutDocuments: HeldOut;
    /** The same, offered only when the first half of each is known. */
    readonly documentCompletion: HeldOut;
  }
}

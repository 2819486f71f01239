/**
 * For the conformance suite. Every method here is consistent on documents of two tokens, and topics so alike keep even
 * the harmonic mean steady.
 */
export const EXAMPLE_TARGET = {
  use: "lda",
  model: {
    given: {
      topics: [
        [0.4, 0.35, 0.25],
        [0.25, 0.3, 0.45],
      ],
      concentrations: [0.6, 0.3],
    },
  },
  documents: { given: [[0, 2]] },
};

/** A problem with a truth by quadrature, small enough for the conformance suite. */
export const EXAMPLE_PROBLEM = {
  use: "noisy-location",
  data: { inline: { y1: [0.9, -0.6, 0.3, 1.4, -1.1, 0.2, 0.7, -0.3, 0.5, 1.0, -0.8, 0.1] } },
};

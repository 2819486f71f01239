/** A small space whose shares are known, for the conformance suite. */
export const EXAMPLE_SPACE = { use: "finite-states", masses: [[1, 4], [2], [3, 6]] };

/** Section 4.1 of Elvira et al. (2023): each mean, and the entries s11, s12 and s22 of its covariance. */
const MODES = [
  [-10, -10, 5, 2, 5],
  [0, 16, 2, -1.3, 2],
  [13, 8, 2, 0.8, 2],
  [-9, 7, 3, 1.2, 0.5],
  [14, -4, 0.2, -0.1, 0.2],
];

export const FIVE_MEANS = MODES.map(([x, y]) => [x, y]);

export const fiveGaussians = {
  use: "gaussian-mixture",
  components: MODES.map(([x, y, first, shared, second]) => ({
    mean: [x, y],
    covariance: [
      [first, shared],
      [shared, second],
    ],
  })),
};

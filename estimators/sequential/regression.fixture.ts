/** Two parameters, of which the variance is bounded and skewed. */
export const REGRESSION = {
  use: "conjugate-regression",
  data: { inline: { x: [1, 2, 0, -1], y: [1.2, 2.5, -0.4, -1.9] } },
  intercept: false,
  prior: { shape: 6, rate: 4 },
};

export const linear = (intervals) => ({ use: "linear", intervals });

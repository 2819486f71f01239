/** The prior says more than the data, so that every sound estimator has a small, finite variance. */
export const NORMAL = { use: "gaussian-mean", data: { inline: { a: [1], b: [-2] } }, variance: 6 };
/** Skewed and bounded. */
export const SKEWED = {
  use: "conjugate-regression",
  data: { inline: { x: [1, 2, 0, -1, 3, 1, -2, 0], y: [1.2, 2.5, -0.4, -1.9, 2.2, 0.1, -1.5, 0.9] } },
  prior: { shape: 6, rate: 4 },
};

/** What the suite runs an estimator in. */
export function experimentFor({ id, example }) {
  return {
    target: example?.target ?? SKEWED,
    sampler: { draws: 2000 },
    estimators: [{ use: id, ...example?.options }],
  };
}

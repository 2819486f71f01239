/** Four vectors whose mean is (0.5, 1.5), with the covariance [[1.25, 0.5], [0.5, 1.25]] about it. */
export const TOY = { use: "noisy-location", dimension: 2, data: { inline: { y1: [1, 0, -1, 2], y2: [0, 2, 1, 3] } } };

export const LOCALISATION = {
  use: "rss-localisation",
  sensors: [
    [0.5, 1],
    [3.5, 1],
    [2, 3],
  ],
  data: { simulate: { rows: 50, parameters: [2.5, 2], covariance: [1, 2, 3] } },
};

export const TOPICS = [
  [0.7, 0.2, 0.05, 0.05],
  [0.05, 0.6, 0.3, 0.05],
  [0.1, 0.1, 0.1, 0.7],
];
export const CONCENTRATIONS = [0.3, 0.2, 0.1];
export const WORDS = [0, 1, 3, 0, 2, 3];

export function given({ topics = TOPICS, concentrations = CONCENTRATIONS, documents = [WORDS], ...others } = {}) {
  return { use: "lda", model: { given: { topics, concentrations } }, documents: { given: documents }, ...others };
}

/** log P(words), by the sum over every assignment of topics. */
export function enumerated(words, topics = TOPICS, concentrations = CONCENTRATIONS) {
  const from = (position, weights) => {
    if (position === words.length) return 1;
    const total = weights.reduce((a, b) => a + b);
    const terms = weights.map(
      (weight, t) => (weight / total) * topics[t][words[position]] * from(position + 1, weights.with(t, weight + 1)),
    );
    return terms.reduce((a, b) => a + b);
  };
  return Math.log(from(0, concentrations));
}

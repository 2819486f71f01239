/**
 * The ways to share up to `length` tokens among the topics. A vector lists every topic but the last, which takes the tokens
 * left over. They are in order of their sums, so the vectors that n tokens can reach come first.
 */
export interface CountVectors {
  readonly sums: Int32Array;
  /** For each listed topic, its count in every vector. */
  readonly counts: readonly Int32Array[];
  /** For each listed topic, where one more token of it takes every vector whose sum is under `length`. */
  readonly successors: readonly Int32Array[];
}

export function numberOfCountVectors(length: number, topics: number): number {
  let number = 1;
  for (let listed = 1; listed < topics; listed++) number = (number * (length + listed)) / listed;
  return number;
}

export function countVectors(length: number, topics: number): CountVectors {
  const size = numberOfCountVectors(length, topics);
  const sums = new Int32Array(size);
  const counts = Array.from({ length: topics - 1 }, () => new Int32Array(size));
  // An odometer on the partial sums, none of which may pass the next.
  const partial = new Int32Array(topics - 1);
  for (let vector = 0; vector < size; vector++) {
    for (let topic = 0; topic < partial.length; topic++) {
      counts[topic][vector] = partial[topic] - sums[vector];
      sums[vector] = partial[topic];
    }
    let wheel = 0;
    while (wheel < partial.length - 1 && partial[wheel] === partial[wheel + 1]) partial[wheel++] = 0;
    partial[wheel]++;
  }
  // Adding a token keeps the order, so the i-th vector goes to the i-th of those that have such a token.
  const positions = sums.map((_, vector) => vector);
  return { sums, counts, successors: counts.map((ofTopic) => positions.filter((vector) => ofTopic[vector] > 0)) };
}

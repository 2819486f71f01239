import type { Random } from "../../numerics/random/random.ts";

/** A topic, from the running sums of the topics' weights. Unlike `pick`, it takes the sums that a sweep has made anyway. */
export function drawTopic(runningSums: Float64Array, rng: Random): number {
  const last = runningSums.length - 1;
  const position = rng.uniform() * runningSums[last];
  let topic = 0;
  while (topic < last && runningSums[topic] <= position) topic++;
  return topic;
}

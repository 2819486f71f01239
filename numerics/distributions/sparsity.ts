import { tabulated } from "../interpolation.ts";
import type { Random } from "../random/random.ts";
import { logGamma, sigmoid } from "../special-functions.ts";
import { Normal, type Univariate } from "./univariate.ts";

/** The density in proportion to exp(-|x|^power). */
export function exponentialPower(power: number): Univariate {
  const logPeak = Math.log(power / 2) - logGamma(1 / power);
  // A square root takes a tenth of the time of a power.
  const penalty = power === 0.5 ? Math.sqrt : (size: number): number => size ** power;
  return {
    draw: (rng) => (rng.uniform() < 0.5 ? -1 : 1) * rng.gamma(1 / power) ** (1 / power),
    logDensity: (x) => logPeak - penalty(Math.abs(x)),
  };
}

const stableDensities = new Map<number, Univariate["logDensity"]>();

/** The law whose characteristic function is exp(-|t|^index), for an index from 0.3 to 2. */
export function symmetricStable(index: number): Univariate {
  if (index === 2) return new Normal(0, 2);
  const logDensity = stableDensities.get(index) ?? (index === 1 ? logCauchy : stableLogDensity(index));
  stableDensities.set(index, logDensity);
  return { draw: (rng) => drawStable(index, rng), logDensity };
}

function logCauchy(x: number): number {
  return -Math.log(Math.PI * (1 + x * x));
}

/** Chambers, Mallows and Stuck (1976). */
function drawStable(index: number, rng: Random): number {
  const angle = Math.PI * (rng.uniform() - 0.5);
  const stretch = (Math.cos((1 - index) * angle) / rng.exponential()) ** ((1 - index) / index);
  return (stretch * Math.sin(index * angle)) / Math.cos(angle) ** (1 / index);
}

/**
 * Zolotarev's integral of g exp(-g) over an angle (Nolan 1997, theorem 1), tabulated in log |x|. The peak crowds against
 * either end of the range, so the trapezium rule runs over the angle's logit.
 */
function stableLogDensity(index: number): Univariate["logDensity"] {
  const exponent = index / (index - 1);
  const step = (0.25 * Math.abs(index - 1)) / Math.max(1, index);
  const logits = Float64Array.from({ length: Math.ceil(140 / step) }, (_, node) => node * step - 70);
  const widths = logits.map((logit) => (step * Math.PI * sigmoid(logit) * sigmoid(-logit)) / 2);
  const logShapes = logits.map((logit) => {
    const [angle, cosine] = [(Math.PI / 2) * sigmoid(logit), Math.sin((Math.PI / 2) * sigmoid(-logit))];
    return exponent * Math.log(cosine / Math.sin(index * angle)) + Math.log(Math.cos((index - 1) * angle) / cosine);
  });
  const integral = (logSize: number): number => {
    let total = 0;
    for (let node = 0; node < logits.length; node++) {
      const logG = exponent * logSize + logShapes[node];
      if (logG > -100 && logG < 4) total += widths[node] * Math.exp(logG - Math.exp(logG));
    }
    return Math.log((Math.abs(exponent) * total) / Math.PI) - logSize;
  };
  const logPeak = logGamma(1 + 1 / index) - Math.log(Math.PI);
  const logTail = logGamma(1 + index) + Math.log(Math.sin((Math.PI * index) / 2) / Math.PI);
  const limits = (logSize: number): number => (logSize < 0 ? logPeak : logTail - (1 + index) * logSize);
  const table = tabulated(integral, [-18, 25 / index], 0.03, limits);
  return (x) => table(Math.log(Math.abs(x)));
}

import { rowRange } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { mean, sum } from "../../numerics/statistics/moments.ts";
import type { Document, HeldOut } from "../../targets/topics/capabilities.ts";
import type { Estimate } from "../estimate.ts";

export const CITATION = "Wallach, Murray, Salakhutdinov and Mimno (2009), ICML";

/** Estimates the log probability of one document. */
type Method = (document: Document, rng: Random) => number;

/** There is no standard error: these methods fail by missing a tail, which the spread within a run does not show. */
export function eachDocument({ documents, vocabulary }: HeldOut, rng: Random, method: Method): Estimate {
  const logProbability = Float64Array.from(documents(), (document, index) => method(document, rng.fork(index)));
  const meanLength = mean(documents().map(({ likelihoods }) => likelihoods.rows));
  return { logZ: sum(logProbability), logProbability, diagnostics: { meanLength, vocabulary } };
}

/** Completes a document by a method for whole ones, as the ratio of two independent estimates (equation 26). */
export function byRatio(ofWhole: Method): Method {
  return (document, rng) => {
    const whole = ofWhole({ ...document, known: 0 }, rng);
    return document.known > 0 ? whole - ofWhole(knownPart(document), rng) : whole;
  };
}

function knownPart(document: Document): Document {
  const { likelihoods, logLikelihoods, known } = document;
  return {
    ...document,
    likelihoods: rowRange(likelihoods, 0, known),
    logLikelihoods: rowRange(logLikelihoods, 0, known),
    known: 0,
  };
}

/** What is read from a quantity in each repetition. */
export const QUANTITY_SOURCES = ["estimate", "error", "truth", "reportedError", "covered"] as const;

/** What is read from the repetition itself. */
export const REPETITION_SOURCES = [
  "failed",
  "evaluations",
  "ownEvaluations",
  "densities",
  "gradients",
  "hessians",
  "seconds",
] as const;

export const SCALES = ["log", "natural", "relative"] as const;
export const TRANSFORMS = ["absolute", "square", "squareRoot", "log", "log10"] as const;
export const DIVISORS = ["truth", "reportedError"] as const;
export const OVER_REPETITIONS = [
  "mean",
  "median",
  "min",
  "max",
  "rootMeanSquare",
  "variance",
  "standardDeviation",
  "vrf",
  "costAdjustedVrf",
] as const;
export const OVER_COORDINATES = ["each", "mean", "sum", "median", "min", "max", "range"] as const;

export type QuantitySource = (typeof QUANTITY_SOURCES)[number];
export type RepetitionSource = (typeof REPETITION_SOURCES)[number];
export type Scale = (typeof SCALES)[number];
export type Transform = (typeof TRANSFORMS)[number];
export type OverRepetitions =
  (typeof OVER_REPETITIONS)[number] | { readonly quantile: number } | { readonly repetition: number };

/** How the repetitions of one number become one figure. The steps are taken in this order. */
export interface Recipe {
  readonly of: QuantitySource | RepetitionSource;
  /** By default the scale on which the quantity is stored. */
  readonly scale?: Scale;
  readonly transform?: Transform | "positive";
  readonly dividedBy?: (typeof DIVISORS)[number];
  readonly overRepetitions: OverRepetitions;
  readonly transformResult?: Transform;
}

/** The measures that every experiment has. The summary and a file's own measures are built from the same recipes. */
export const BUILT_IN = {
  truth: { of: "truth", overRepetitions: "mean" },
  mean: { of: "estimate", overRepetitions: "mean" },
  bias: { of: "error", overRepetitions: "mean" },
  variance: { of: "error", overRepetitions: "variance" },
  standardDeviation: { of: "error", overRepetitions: "standardDeviation" },
  mse: { of: "error", transform: "square", overRepetitions: "mean" },
  rmse: { of: "error", overRepetitions: "rootMeanSquare" },
  meanAbsoluteError: { of: "error", transform: "absolute", overRepetitions: "mean" },
  medianAbsoluteError: { of: "error", transform: "absolute", overRepetitions: "median" },
  reportedError: { of: "reportedError", overRepetitions: "mean" },
  coverage: { of: "covered", overRepetitions: "mean" },
  vrf: { of: "error", overRepetitions: "vrf" },
  costAdjustedVrf: { of: "error", overRepetitions: "costAdjustedVrf" },
  selectionRate: { of: "estimate", transform: "positive", overRepetitions: "mean", quantity: "correctChoice" },
  failureRate: { of: "failed", overRepetitions: "mean" },
  evaluations: { of: "evaluations", overRepetitions: "mean" },
  seconds: { of: "seconds", overRepetitions: "mean" },
} as const satisfies Record<string, Recipe & { quantity?: string }>;

export function isVarianceRatio(reduction: OverRepetitions): reduction is "vrf" | "costAdjustedVrf" {
  return reduction === "vrf" || reduction === "costAdjustedVrf";
}

export function isOneRepetition(reduction: OverRepetitions): reduction is { readonly repetition: number } {
  return typeof reduction === "object" && "repetition" in reduction;
}

export function isRepetitionSource(of: string): of is RepetitionSource {
  return (REPETITION_SOURCES as readonly string[]).includes(of);
}

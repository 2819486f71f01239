title: Nested sampling on the hard targets
description: >-
  With its default settings, on a posterior against the bounds, separated modes of unequal mass, thin curved ridges,
  plateaus around a region of zero likelihood, a constant likelihood and heavy tails. The intervals are each run's own.
repetitions: 100

sweep:
  target: [corner-peak, unequal-modes, curved-ridge, plateaus, constant-likelihood, heavy-tails]
  dimension: [2, 5, 10]
target: { use: $target, dimension: $dimension }
estimators: [nested]

profiles:
  quick: { repetitions: 10, sweep.dimension: [2] }

measures:
  inflation: { quantity: varianceInflation, title: Variance over that of independent draws }

claims:
  - says: The bias of log Z is under 0.2.
    estimator: nested
    at: { dimension: [2, 5, 10] }
    measure: bias
    equals: 0
    tolerance: 0.2
  - says: The 95% interval holds the truth in at least 85% of the runs.
    estimator: nested
    at: { dimension: [2, 5, 10] }
    measure: coverage
    above: 0.85
  - says: Under one run in twenty fails.
    estimator: nested
    measure: failureRate
    below: 0.05

tables:
  - title: Error of log Z
    measure: [bias, standardDeviation, reportedError, coverage, inflation, evaluations]
    rows: [target, dimension]
    columns: measure

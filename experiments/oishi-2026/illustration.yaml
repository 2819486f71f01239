title: Pseudo-bias as the weighting density widens, for the mean of a normal
description: >-
  Figure 1. There are 100 standard normal observations, and the prior has variance 2. The weight is the posterior with its
  variance inflated, or else the prior, which is 201 times as wide and gives the harmonic mean.
citation: Oishi (2026), On simulation pseudo-bias and truncation in the modified harmonic mean estimator, working paper
notes:
  - The paper shows one run with two inflations, which it does not state, and nor does it give the number of draws.
repetitions: 400

sweep:
  inflation: [1, 1.5, 4, 16, 64]
target:
  use: gaussian-mean
  data: { simulate: { rows: 100 } }
  prior: { variance: 2 }
sampler: { use: exact, draws: 10000 }
estimators:
  - { use: harmonic-mean, label: Prior }
  - { use: gelfand-dey, label: Normal, weight: { use: laplace, inflation: $inflation } }

profiles:
  quick: { repetitions: 30 }

claims:
  - says: With the posterior as the weight, every estimate is the truth.
    estimator: Normal
    measure: rmse
    at: { inflation: 1 }
    below: 1.0e-6
  - says: The error grows as the weight widens.
    estimator: Normal
    measure: meanAbsoluteError
    increasesAlong: inflation
  - says: The harmonic mean overstates log Z, by more than any of these weights.
    estimator: Prior
    measure: bias
    above: { estimator: Normal }

tables:
  - title: The error that each estimator reports, beside its true error
    measure: [bias, reportedError, rmse, coverage]
    rows: [estimator, inflation]
    columns: measure

plots:
  - { title: "Figure 1: the mean error", measure: bias, x: inflation, logX: true }

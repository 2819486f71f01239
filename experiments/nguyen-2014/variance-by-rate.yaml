title: Predicted variance against the rate of cooling
description: >-
  The asymptotic variance of log Z on a linear Gaussian model, for exponential schedules and the three places of
  resampling. Figure 2.2.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    The thesis gives neither its design nor the number of observations. Ours has 20 rows of standard normal entries.

repetitions: 500
sweep:
  rate: [3, 4, 5, 6, 7, 8, 10, 12, 16]
target:
  use: linear-regression
  data: { simulate: { rows: 20, columns: 10 } }
  intercept: false
  prior: { precision: 0.1 }
estimators:
  - &exact
    use: smc
    label: before
    pilot: 0
    particles: 200
    threshold: 1
    move: { use: exact }
    schedule: { use: exponential, intervals: 49, rate: $rate }
    predict: laplace
  - { <<: *exact, label: after, resample: after }
  - { <<: *exact, label: never, resample: never }
profiles:
  quick: { repetitions: 5, sweep.rate: [3, 6, 16] }

measures:
  predicted: { quantity: predictedVariance, title: Predicted variance }

claims:
  - says: Resampling before the move has the least predicted variance at every rate.
    estimator: before
    measure: predicted
    below: { estimator: [after, never] }
  - says: The best rate lies inside the range.
    estimator: [before, after, never]
    measure: predicted
    at: { rate: 6 }
    below: { at: { rate: [3, 16] } }

plots:
  - { title: Predicted variance of log Z, measure: predicted, x: rate, logY: true }
  - { title: Observed variance of log Z, measure: variance, x: rate, logY: true }

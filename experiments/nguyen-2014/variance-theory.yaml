title: Predicted and observed variance of log Z
description: >-
  On a linear Gaussian model with exact moves and the optimal schedule, the asymptotic variances for resampling before
  the move, after it, and never. Figure 2.3.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    The thesis gives neither its design nor the number of observations. Ours has 20 rows of standard normal entries.
  - >-
    Equation 2.23 also resamples the draws from the prior, whose weights are equal. We do not, and leave that one term
    out of the prediction.
  - >-
    Without resampling the weights are so skewed that 200 particles are far from the limit.

repetitions: 4000
target:
  use: linear-regression
  data: { simulate: { rows: 20, columns: 10 } }
  intercept: false
  prior: { precision: 0.1 }
estimators:
  - &exact
    use: smc-optimal-cooling
    label: before
    pilot: 0
    particles: 200
    threshold: 1
    move: { use: exact }
    schedule: { use: optimal, intervals: 49, fit: laplace }
    predict: laplace
  - { <<: *exact, label: after, resample: after }
  - { <<: *exact, label: never, resample: never }
profiles:
  quick: { repetitions: 40 }

measures:
  predicted: { quantity: predictedVariance, title: Predicted variance }
  relativeBias: { use: bias, scale: relative, title: Relative bias of Z }

claims:
  - says: The variances for resampling before and after the move are within 15% of their predictions.
    estimator: [before, after]
    measure: variance
    equals: { measure: predicted }
    relativeTolerance: 0.15
  - says: It is better to resample before the move than after it.
    estimator: before
    measure: variance
    below: { estimator: after }
  - says: With the schedule and the moves fixed beforehand, Z is unbiased.
    estimator: [before, after]
    measure: relativeBias
    equals: 0

tables:
  - title: Variance of log Z
    measure: [variance, predicted]
    rows: [estimator]
    columns: [measure]

title: Schedules and recycling on a linear Gaussian model
description: >-
  Linear, conditional-ESS and optimal cooling with exact and with random-walk moves, and what recycling does for the
  posterior mean. Figures 2.4 and 2.5.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    The thesis gives neither its design nor the number of observations. Ours has 20 rows of standard normal entries.
  - >-
    The ratio of the conditional ESS is not printed. Ours aims at 49 steps.

repetitions: 500
sweep:
  kernel:
    exact: { move: { use: exact }, sweeps: 1 }
    walk:
      { move: { use: random-walk, blocks: 5, relativeScale: 1, tuning: thresholds, shapeFrom: previous }, sweeps: 5 }
  particles: [50, 100, 200]
target:
  use: linear-regression
  data: { simulate: { rows: 20, columns: 10 } }
  intercept: false
  prior: { precision: 0.1 }
estimators:
  - &thesis
    use: smc
    label: linear
    pilot: 0
    particles: $particles
    move: $kernel.move
    sweeps: $kernel.sweeps
    schedule: { use: linear, intervals: 49 }
  - <<: *thesis
    use: smc-cess
    label: conditional ESS
    schedule: { use: conditional-ess, ratio: 0.935, longestStep: 1 }
  - &optimal
    <<: *thesis
    use: smc-optimal-cooling
    label: optimal
    recycling: none
    schedule: { use: optimal, intervals: 49, fit: laplace }
  - { <<: *optimal, label: naive, recycling: naive }
  - { <<: *optimal, label: ess, recycling: ess }
  - { <<: *optimal, label: demix, recycling: demix }
profiles:
  quick: { repetitions: 6, sweep.particles: [50] }

measures:
  meanError: { use: mse, quantity: mean, overCoordinates: sum, title: Squared error of the mean }

claims:
  - says: Both adaptive schedules give less variance than the linear one.
    estimator: [conditional ESS, optimal]
    measure: variance
    below: { estimator: linear }
  - says: Recycling by effective size or by the mixture improves the posterior mean.
    estimator: [ess, demix]
    measure: meanError
    below: { estimator: optimal }

plots:
  - title: Variance of log Z
    estimator: [linear, conditional ESS, optimal]
    measure: variance
    x: particles
    logY: true
  - title: Squared error of the posterior mean
    estimator: [optimal, naive, ess, demix]
    measure: meanError
    x: particles
    logY: true

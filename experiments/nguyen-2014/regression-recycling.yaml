title: Recycling for regressions with sparse priors
description: >-
  How the posterior mean of the coefficients and the fitted curve vary between runs, and how far they are from those
  that made the data. Tables 4.6 to 4.11 and 4.16 to 4.21.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    The thesis gives neither its inputs nor its responses, so only the pattern can carry over. Our inputs are uniform.
  - >-
    Table 4.1 has lost the minus sign of the Gaussian basis and prints the sigmoid with a norm. Equation 4.34 needs y!
    for y. There are 12 coefficients in every model.
  - >-
    Curves are averaged over 51 points of the range, where the thesis takes 10,000. The variance is that of the linear
    predictor.

repetitions: 100
sweep:
  problem:
    continuous:
      family: normal
      data: { rows: 40, coefficients: [1, 0, 5, 0, -5, 0, 3, -2, 0, 5, 0, 0] }
    counts:
      family: poisson
      data: { rows: 100, family: poisson, coefficients: [1, 0, 1.5, 0, -2, 0, 1, -2, 0, 1.2, 0, 0] }
  temperatures:
    50: { intervals: 49 }
    100: { intervals: 99 }
    200: { intervals: 199 }
  particles: [50, 200]
target: { use: basis-regression, family: $problem.family, data: { simulate: $problem.data } }
estimators:
  - &thesis
    use: smc
    label: none
    recycling: none
    quantities: [coefficients, predictorCurve]
    losses: [coefficientError, curveError]
    schedule: { use: optimal, intervals: $temperatures.intervals }
    pilot: 0
    particles: $particles
    sweeps: 5
    move: { use: random-walk, blocks: 6, relativeScale: 1, tuning: thresholds, shapeFrom: previous }
  - { <<: *thesis, use: smc-recycle-naive, label: naive, recycling: naive }
  - { <<: *thesis, use: smc-recycle-ess, label: ess, recycling: ess }
  - { <<: *thesis, use: smc-recycle-demix, label: demix, recycling: demix }
profiles:
  quick:
    repetitions: 3
    sweep.problem.counts: null
    sweep.temperatures.100: null
    sweep.temperatures.200: null
    sweep.particles: [50]

measures:
  coefficientVariance:
    { use: variance, quantity: coefficients, overCoordinates: sum, title: Variance of the coefficients }
  curveVariance: { use: variance, quantity: predictorCurve, overCoordinates: mean, title: Variance of the curve }
  coefficientError: { quantity: coefficientError, title: Error of the coefficients }
  curveError: { quantity: curveError, title: Error of the curve }

published:
  - table: Table 4.6
    repetitions: 100
    measure: coefficientVariance
    at: { problem: continuous, temperatures: 100, particles: 200 }
    notComparable: The thesis does not give its simulated data.
    figures: [{ estimator: none, value: 2.295406 }, { estimator: demix, value: 1.784975 }]
  - table: Table 4.7
    repetitions: 100
    measure: curveVariance
    at: { problem: continuous, temperatures: 100, particles: 200 }
    notComparable: The thesis does not give its simulated data.
    figures: [{ estimator: none, value: 0.00170286 }, { estimator: demix, value: 0.00104357 }]
  - table: Table 4.9
    repetitions: 100
    measure: coefficientError
    at: { problem: continuous, temperatures: 200, particles: 200 }
    notComparable: The thesis does not give its simulated data.
    figures: [{ estimator: none, value: 16.05319454 }, { estimator: demix, value: 14.58962115 }]
  - table: Table 4.11
    repetitions: 100
    measure: curveError
    at: { problem: continuous, temperatures: 100, particles: 200 }
    notComparable: The thesis does not give its simulated data.
    figures: [{ estimator: none, value: 0.10112909 }, { estimator: demix, value: 0.09973361 }]
  - table: Table 4.16
    repetitions: 100
    measure: coefficientVariance
    at: { problem: counts, temperatures: 100, particles: 200 }
    notComparable: The thesis does not give its simulated data.
    figures: [{ estimator: none, value: 0.552467 }, { estimator: demix, value: 0.402980 }]
  - table: Table 4.17
    repetitions: 100
    measure: curveVariance
    at: { problem: counts, temperatures: 100, particles: 200 }
    notComparable: The thesis does not give its simulated data.
    figures: [{ estimator: none, value: 0.00079279 }, { estimator: demix, value: 0.00040874 }]
  - table: Table 4.19
    repetitions: 100
    measure: coefficientError
    at: { problem: counts, temperatures: 50, particles: 200 }
    notComparable: The thesis does not give its simulated data.
    figures: [{ estimator: none, value: 5.131629407 }, { estimator: demix, value: 4.979872341 }]
  - table: Table 4.21
    repetitions: 100
    measure: curveError
    at: { problem: counts, temperatures: 200, particles: 200 }
    notComparable: The thesis does not give its simulated data.
    figures: [{ estimator: none, value: 0.046908003 }, { estimator: demix, value: 0.04628593 }]

claims:
  - says: Recycling by the mixture steadies the coefficients and the curve.
    estimator: demix
    measure: [coefficientVariance, curveVariance]
    below: { estimator: none }

tables:
  - title: Variance between runs, and squared error
    measure: [coefficientVariance, curveVariance, coefficientError, curveError]
    rows: [problem, temperatures, particles, estimator]
    columns: [measure]

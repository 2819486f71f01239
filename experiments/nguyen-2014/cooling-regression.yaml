title: Optimal cooling for regressions with sparse priors
description: >-
  The mean and variance of log Z under linear and optimal cooling, for continuous responses and for counts. Tables 4.4,
  4.5, 4.13 and 4.14.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    The thesis gives neither its inputs nor its responses, so only the pattern can carry over. Our inputs are uniform.
  - >-
    Table 4.1 has lost the minus sign of the Gaussian basis and prints the sigmoid with a norm. Equation 4.34 needs y!
    for y. There are 12 coefficients in every model.
  - >-
    The figure after ± in these tables is a variance. Table 4.15 repeats table 4.13 digit for digit, and is left out.
  - >-
    The normal fits come from one further run for each cell, whose evaluations count as shared. Stable priors have no
    variance, and are fitted by their quartiles.

repetitions: 100
sweep:
  problem:
    continuous:
      family: normal
      data: &continuous { rows: 40, coefficients: [1, 0, 5, 0, -5, 0, 3, -2, 0, 5, 0, 0] }
      prior: { law: exponential-power, index: 0.5 }
      fit: moments
    continuous Cauchy: { family: normal, data: *continuous, prior: { law: stable, index: 1 }, fit: quartiles }
    counts:
      family: poisson
      data: &counts { rows: 100, family: poisson, coefficients: [1, 0, 1.5, 0, -2, 0, 1, -2, 0, 1.2, 0, 0] }
      prior: { law: exponential-power, index: 0.5 }
      fit: moments
    counts stable: { family: poisson, data: *counts, prior: { law: stable, index: 0.5 }, fit: quartiles }
  temperatures:
    50: { intervals: 49 }
    100: { intervals: 99 }
    200: { intervals: 199 }
  particles: [50, 200]
target: { use: basis-regression, family: $problem.family, prior: $problem.prior, data: { simulate: $problem.data } }
estimators:
  - &thesis
    use: smc
    label: linear
    schedule: { use: linear, intervals: $temperatures.intervals }
    pilot: 0
    particles: $particles
    sweeps: 5
    move: { use: random-walk, blocks: 6, relativeScale: 1, tuning: thresholds, shapeFrom: previous }
  - <<: *thesis
    use: smc-optimal-cooling
    label: optimal
    schedule: { use: optimal, intervals: $temperatures.intervals, fit: $problem.fit }
versus: linear
profiles:
  quick:
    repetitions: 5
    sweep.problem.continuous: null
    sweep.problem.continuous Cauchy: null
    sweep.problem.counts stable: null
    sweep.temperatures.100: null
    sweep.temperatures.200: null
    sweep.particles: [50]

published:
  - table: Table 4.4
    repetitions: 100
    at: { problem: continuous }
    along: { measure: [mean, variance] }
    notComparable: The thesis does not give its simulated data.
    figures:
      - { estimator: linear, at: { temperatures: 50, particles: 50 }, values: [-90.8131, 220.9249] }
      - { estimator: optimal, at: { temperatures: 50, particles: 50 }, values: [-76.7771, 14.5416] }
      - { estimator: linear, at: { temperatures: 50, particles: 200 }, values: [-81.7028, 16.0938] }
      - { estimator: optimal, at: { temperatures: 50, particles: 200 }, values: [-75.6507, 1.0210] }
      - { estimator: linear, at: { temperatures: 100, particles: 50 }, values: [-81.0393, 37.7063] }
      - { estimator: optimal, at: { temperatures: 100, particles: 50 }, values: [-76.1351, 6.3601] }
      - { estimator: linear, at: { temperatures: 100, particles: 200 }, values: [-77.8343, 6.6065] }
      - { estimator: optimal, at: { temperatures: 100, particles: 200 }, values: [-75.6117, 0.4601] }
      - { estimator: linear, at: { temperatures: 200, particles: 50 }, values: [-78.3324, 8.1660] }
      - { estimator: optimal, at: { temperatures: 200, particles: 50 }, values: [-75.7429, 1.8114] }
      - { estimator: linear, at: { temperatures: 200, particles: 200 }, values: [-76.0246, 1.8509] }
      - { estimator: optimal, at: { temperatures: 200, particles: 200 }, values: [-75.5677, 0.4239] }
  - table: Table 4.5
    repetitions: 100
    at: { problem: continuous Cauchy }
    along: { measure: [mean, variance] }
    notComparable: The thesis does not give its simulated data.
    figures:
      - { estimator: linear, at: { temperatures: 50, particles: 50 }, values: [-81.3636, 16.3469] }
      - { estimator: optimal, at: { temperatures: 50, particles: 50 }, values: [-78.2481, 10.7360] }
      - { estimator: linear, at: { temperatures: 50, particles: 200 }, values: [-78.0741, 5.4970] }
      - { estimator: optimal, at: { temperatures: 50, particles: 200 }, values: [-76.4012, 2.2658] }
      - { estimator: linear, at: { temperatures: 100, particles: 50 }, values: [-77.7423, 5.6481] }
      - { estimator: optimal, at: { temperatures: 100, particles: 50 }, values: [-76.6062, 3.3293] }
      - { estimator: linear, at: { temperatures: 100, particles: 200 }, values: [-76.0461, 1.6595] }
      - { estimator: optimal, at: { temperatures: 100, particles: 200 }, values: [-75.9637, 0.9066] }
      - { estimator: linear, at: { temperatures: 200, particles: 50 }, values: [-76.2887, 1.7072] }
      - { estimator: optimal, at: { temperatures: 200, particles: 50 }, values: [-76.0167, 1.2064] }
      - { estimator: linear, at: { temperatures: 200, particles: 200 }, values: [-75.6649, 0.3868] }
      - { estimator: optimal, at: { temperatures: 200, particles: 200 }, values: [-75.6982, 0.4953] }
  - table: Table 4.13
    repetitions: 100
    at: { problem: counts }
    along: { measure: [mean, variance] }
    notComparable: The thesis does not give its simulated data.
    figures:
      - { estimator: linear, at: { temperatures: 50, particles: 50 }, values: [-221.0070, 124.3479] }
      - { estimator: optimal, at: { temperatures: 50, particles: 50 }, values: [-203.3146, 0.8215] }
      - { estimator: linear, at: { temperatures: 50, particles: 200 }, values: [-211.8227, 34.1198] }
      - { estimator: optimal, at: { temperatures: 50, particles: 200 }, values: [-203.2687, 0.2325] }
      - { estimator: linear, at: { temperatures: 100, particles: 50 }, values: [-211.4072, 28.2070] }
      - { estimator: optimal, at: { temperatures: 100, particles: 50 }, values: [-203.1100, 0.4598] }
      - { estimator: linear, at: { temperatures: 100, particles: 200 }, values: [-206.1121, 10.0980] }
      - { estimator: optimal, at: { temperatures: 100, particles: 200 }, values: [-203.1244, 0.0698] }
      - { estimator: linear, at: { temperatures: 200, particles: 50 }, values: [-206.3567, 13.6623] }
      - { estimator: optimal, at: { temperatures: 200, particles: 50 }, values: [-202.9167, 0.1627] }
      - { estimator: linear, at: { temperatures: 200, particles: 200 }, values: [-204.1015, 3.8083] }
      - { estimator: optimal, at: { temperatures: 200, particles: 200 }, values: [-203.0268, 0.0530] }
  - table: Table 4.14
    repetitions: 100
    at: { problem: counts stable }
    along: { measure: [mean, variance] }
    notComparable: The thesis does not give its simulated data.
    figures:
      - { estimator: linear, at: { temperatures: 50, particles: 50 }, values: [-215.4884, 176.6493] }
      - { estimator: optimal, at: { temperatures: 50, particles: 50 }, values: [-202.2807, 1.1212] }
      - { estimator: linear, at: { temperatures: 50, particles: 200 }, values: [-206.8129, 17.9152] }
      - { estimator: optimal, at: { temperatures: 50, particles: 200 }, values: [-202.0950, 0.3469] }
      - { estimator: linear, at: { temperatures: 100, particles: 50 }, values: [-208.9877, 55.5816] }
      - { estimator: optimal, at: { temperatures: 100, particles: 50 }, values: [-202.1650, 0.8234] }
      - { estimator: linear, at: { temperatures: 100, particles: 200 }, values: [-204.1774, 6.5144] }
      - { estimator: optimal, at: { temperatures: 100, particles: 200 }, values: [-201.9107, 0.2360] }
      - { estimator: linear, at: { temperatures: 200, particles: 50 }, values: [-204.4954, 8.9395] }
      - { estimator: optimal, at: { temperatures: 200, particles: 50 }, values: [-202.1333, 0.6031] }
      - { estimator: linear, at: { temperatures: 200, particles: 200 }, values: [-202.8712, 1.4096] }
      - { estimator: optimal, at: { temperatures: 200, particles: 200 }, values: [-201.8962, 0.1376] }

claims:
  - says: On the counts with 50 temperatures, optimal cooling cuts the variance of log Z more than 50-fold.
    estimator: optimal
    measure: variance
    at: { problem: counts, temperatures: 50 }
    below: { estimator: linear, times: 0.02 }
  - says: There the linear schedule's mean is over 5 lower.
    estimator: linear
    measure: mean
    at: { problem: counts, temperatures: 50 }
    below: { estimator: optimal, plus: -5 }
  - says: Optimal cooling gives less variance on every problem.
    estimator: optimal
    measure: variance
    below: { estimator: linear }

tables:
  - title: Mean and variance of log Z
    measure: [mean, variance]
    rows: [problem, temperatures, particles]
    columns: [estimator, measure]
plots:
  - { title: Variance of log Z, measure: variance, x: temperatures, logY: true }

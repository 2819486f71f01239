title: Cooling schedules on a posterior with four modes
description: >-
  The variance of log Z under linear, exponential, conditional-ESS and variance-optimal schedules. Tables 2.1 and 2.2.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    Equation 2.61 prints one four-variate Student likelihood, whose posterior has a single mode. The four modes of
    figure 2.6 need four independent Student terms, which is what we run.
  - >-
    The tables speak of the variance of the normalising constant. The figures are those of its log.
  - >-
    The temperatures are counted with the prior, so 25 of them make 24 steps. The ratios of the conditional ESS are not
    printed. Ours aim at the same number of steps, from the χ² divergences of the path.
  - >-
    Equation 2.36 gives a negative covariance here, as the posterior is wider than the prior. We interpolate precisions,
    and allow a negative rate.
  - >-
    Chapter 2 gives no number of repetitions for these tables, and no threshold for resampling. Ours is half the
    particles, as in chapter 3.

repetitions: 400
sweep:
  degrees: [0.2, 7]
  temperatures:
    25: { intervals: 24, heavyRatio: 0.9953, lightRatio: 0.968 }
    50: { intervals: 49, heavyRatio: 0.99887, lightRatio: 0.99215 }
    100: { intervals: 99, heavyRatio: 0.999723, lightRatio: 0.99807 }
  particles: [50, 100, 200]
target: { use: student-location, degrees: $degrees }
estimators:
  - &thesis
    use: smc
    label: linear
    schedule: { use: linear, intervals: $temperatures.intervals }
    pilot: 0
    particles: $particles
    sweeps: 10
    move: { use: random-walk, blocks: 2, relativeScale: 1, tuning: thresholds, shapeFrom: previous }
  - { <<: *thesis, label: rate 6, schedule: { use: exponential, rate: 6, intervals: $temperatures.intervals } }
  - <<: *thesis
    use: smc-cess
    label: conditional ESS
    when: { degrees: 0.2 }
    schedule: { use: conditional-ess, ratio: $temperatures.heavyRatio, longestStep: 1 }
  - <<: *thesis
    use: smc-cess
    label: conditional ESS
    when: { degrees: 7 }
    schedule: { use: conditional-ess, ratio: $temperatures.lightRatio, longestStep: 1 }
  - <<: *thesis
    use: smc-optimal-cooling
    label: optimal
    schedule: { use: optimal, intervals: $temperatures.intervals }
profiles:
  quick: { repetitions: 25, sweep.temperatures.50: null, sweep.temperatures.100: null, sweep.particles: [50] }

measures:
  steps: { quantity: intervals, title: Steps }

published:
  - table: Table 2.1
    measure: variance
    at: { degrees: 0.2 }
    along: { estimator: [linear, rate 6, conditional ESS, optimal] }
    note: >-
      Ours are a tenth above the printed ones at the median. At 25 temperatures and 50 particles a separate
      implementation agrees with ours: 0.0030 for the linear schedule, 0.0133 at the rate 6 and 0.0029 for the optimal
      one, against 0.0028, 0.0138 and 0.0029. With exact moves the first is 0.0024 ± 0.0001.
    figures:
      - { at: { temperatures: 25, particles: 50 }, values: [0.0026, 0.0110, 0.0028, 0.0030] }
      - { at: { temperatures: 25, particles: 100 }, values: [0.0013, 0.0055, 0.0012, 0.0015] }
      - { at: { temperatures: 25, particles: 200 }, values: [0.0006, 0.0024, 0.0007, 0.0008] }
      - { at: { temperatures: 50, particles: 50 }, values: [0.0011, 0.0046, 0.0016, 0.0013] }
      - { at: { temperatures: 50, particles: 100 }, values: [0.0007, 0.0029, 0.0006, 0.0006] }
      - { at: { temperatures: 50, particles: 200 }, values: [0.0003, 0.0012, 0.0004, 0.0004] }
      - { at: { temperatures: 100, particles: 50 }, values: [0.0006, 0.0026, 0.0006, 0.0009] }
      - { at: { temperatures: 100, particles: 100 }, values: [0.0003, 0.0013, 0.0003, 0.0004] }
      - { at: { temperatures: 100, particles: 200 }, values: [0.0002, 0.0005, 0.0002, 0.0002] }
  - table: Table 2.2
    measure: variance
    at: { degrees: 7 }
    along: { estimator: [linear, rate 6, conditional ESS, optimal] }
    note: >-
      For the linear schedule at 25 temperatures and 50 particles, ten times the repetitions give 0.0272 ± 0.0006, and a
      separate implementation 0.027 ± 0.001. That falls to 0.020 with resampling at every step, and to 0.021 with exact
      moves. With both, theory gives 0.0158, which is still above the printed 0.0146. In that cell a separate
      implementation gives 0.054 at the rate 6 and 0.033 for the optimal schedule, against our 0.053 and 0.037, each
      ± 0.003. None checks the conditional ESS.
    figures:
      - { at: { temperatures: 25, particles: 50 }, values: [0.0146, 0.0375, 0.0177, 0.0209] }
      - { at: { temperatures: 25, particles: 100 }, values: [0.0086, 0.0152, 0.0079, 0.0088] }
      - { at: { temperatures: 25, particles: 200 }, values: [0.0050, 0.0090, 0.0041, 0.0042] }
      - { at: { temperatures: 50, particles: 50 }, values: [0.0105, 0.0160, 0.0078, 0.0072] }
      - { at: { temperatures: 50, particles: 100 }, values: [0.0050, 0.0102, 0.0037, 0.0039] }
      - { at: { temperatures: 50, particles: 200 }, values: [0.0028, 0.0043, 0.0025, 0.0017] }
      - { at: { temperatures: 100, particles: 50 }, values: [0.0047, 0.0078, 0.0051, 0.0037] }
      - { at: { temperatures: 100, particles: 100 }, values: [0.0022, 0.0044, 0.0022, 0.0023] }
      - { at: { temperatures: 100, particles: 200 }, values: [0.0016, 0.0026, 0.0010, 0.0013] }

claims:
  - says: A rate of 6 gives more variance than the linear and the optimal schedules.
    estimator: rate 6
    measure: variance
    above: { estimator: [linear, optimal] }
  - says: With the heavier tails and 25 temperatures, it gives over three times that of the linear schedule.
    estimator: rate 6
    measure: variance
    at: { degrees: 0.2, temperatures: 25 }
    above: { estimator: linear, times: 3 }
  - says: The optimal and the conditional-ESS schedules are within a factor of 2 in variance.
    estimator: optimal
    measure: variance
    above: { estimator: conditional ESS, times: 0.5 }
    below: { estimator: conditional ESS, times: 2 }
  - says: The conditional-ESS schedule takes within 15% of as many steps as the others.
    estimator: conditional ESS
    measure: steps
    equals: { estimator: linear }
    relativeTolerance: 0.15

tables:
  - { title: Variance of log Z, measure: variance, rows: [degrees, temperatures, particles], columns: [estimator] }
  - { title: Steps taken, measure: steps, rows: [degrees, temperatures, particles], columns: [estimator] }
plots:
  - { title: Variance of log Z, measure: variance, x: particles, logX: true, logY: true }

title: One source in a sensor network
description: >-
  Recycling against importance sampling from the prior with as many particles in all, on a posterior that a grid can
  check. Table 3.1 and figure 3.3.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    The thesis omits the thresholds, the channel and the prior of a position. Ours are evenly spaced from 0 to 22, make
    no errors, and have a deviation of 23.3. The source is at (30, 70).

repetitions: 100
sweep:
  size:
    25 x 50: { intervals: 24, particles: 50, all: 1250 }
    25 x 100: { intervals: 24, particles: 100, all: 2500 }
    25 x 200: { intervals: 24, particles: 200, all: 5000 }
    50 x 50: { intervals: 49, particles: 50, all: 2500 }
    50 x 100: { intervals: 49, particles: 100, all: 5000 }
    50 x 200: { intervals: 49, particles: 200, all: 10000 }
    100 x 50: { intervals: 99, particles: 50, all: 5000 }
    100 x 100: { intervals: 99, particles: 100, all: 10000 }
    100 x 200: { intervals: 99, particles: 200, all: 20000 }
target: { use: sensor-network, knownPower: 5000, sensorsPerSide: 7, data: { sources: [[30, 70]] } }
estimators:
  - &thesis
    use: smc
    label: none
    recycling: none
    losses: [ksDistance]
    schedule: { use: optimal, intervals: $size.intervals }
    pilot: 0
    particles: $size.particles
    sweeps: 5
    move: { use: random-walk, blocks: 1, relativeScale: 1, tuning: thresholds, shapeFrom: previous }
  - { <<: *thesis, use: smc-recycle-naive, label: naive, recycling: naive }
  - { <<: *thesis, use: smc-recycle-ess, label: ess, recycling: ess }
  - { <<: *thesis, use: smc-recycle-demix, label: demix, recycling: demix }
  - use: annealed-is # with one step and no move
    label: prior-mc
    losses: [ksDistance]
    pilot: 0
    particles: $size.all
    sweeps: 0
    schedule: { use: linear, intervals: 1 }
profiles:
  quick: { repetitions: 10, sweep.size: { 25 x 50: { intervals: 24, particles: 50, all: 1250 } } }

measures:
  distance: { quantity: ksDistance, title: Mean distance }
  meanError: { use: mse, quantity: mean, overCoordinates: sum, title: Squared error of the mean }

published:
  - table: Table 3.1
    measure: distance
    repetitions: 100
    along: { estimator: [none, naive, ess, demix, prior-mc] }
    notComparable: The thesis gives neither its data nor its thresholds.
    figures:
      - at: { size: 25 x 50 }
        values:
          - { value: 0.1353, standardDeviation: 0.0415 }
          - { value: 0.1353, standardDeviation: 0.0415 }
          - { value: 0.0672, standardDeviation: 0.0168 }
          - { value: 0.0647, standardDeviation: 0.0160 }
          - { value: 0.1563, standardDeviation: 0.1026 }
      - at: { size: 100 x 200 }
        values:
          - { value: 0.0797, standardDeviation: 0.0194 }
          - { value: 0.0791, standardDeviation: 0.0053 }
          - { value: 0.0371, standardDeviation: 0.0054 }
          - { value: 0.0367, standardDeviation: 0.0053 }
          - { value: 0.0611, standardDeviation: 0.0427 }

claims:
  - says: Recycling by effective size or by the mixture is nearer the posterior than no recycling, or the prior's draws.
    estimator: [ess, demix]
    measure: distance
    below: { estimator: [none, prior-mc] }

tables:
  - { title: Kolmogorov-Smirnov distance, measure: distance, rows: [size], columns: [estimator] }
  - { title: Squared error of the posterior mean, measure: meanError, rows: [size], columns: [estimator] }

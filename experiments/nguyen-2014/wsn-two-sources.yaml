title: Two sources whose labels can switch
description: >-
  The posterior mean of the first source's x, which is 50 by symmetry if both labellings are found, and the error of the
  positions after relabelling. Table 3.2 and figure 3.8.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    The thesis omits the thresholds, the channel and the prior of a position. Ours are evenly spaced from 0 to 22, make
    no errors, and have a deviation of 23.3.
  - >-
    Equation 3.19 and algorithm 3.2 take the labelling of least density. It must be that of the greatest.

repetitions: 100
sweep:
  placing:
    apart: [[3000, 30, 70], [5000, 70, 30]]
    near: [[5000, 39, 58], [5000, 44, 59]]
    touching: [[5000, 39, 58], [5000, 41, 59]]
  temperatures:
    25: { intervals: 24 }
    50: { intervals: 49 }
  particles: [50, 100]
target: { use: sensor-network, sources: 2, levels: 40, data: { sources: $placing } }
estimators:
  - &thesis
    use: smc
    label: none
    recycling: none
    schedule: { use: optimal, intervals: $temperatures.intervals }
    pilot: 0
    particles: $particles
    sweeps: 5
    move: { use: random-walk, blocks: 2, relativeScale: 1, tuning: thresholds, shapeFrom: previous }
  - { <<: *thesis, use: smc-recycle-naive, label: naive, recycling: naive }
  - { <<: *thesis, use: smc-recycle-ess, label: ess, recycling: ess }
  - { <<: *thesis, use: smc-recycle-demix, label: demix, recycling: demix }
  - { <<: *thesis, label: unrelabelled, recycling: demix, losses: [positionError] }
  - { <<: *thesis, label: relabelled, recycling: demix, losses: [positionError], relabel: true }
profiles:
  quick:
    repetitions: 3
    sweep.placing.near: null
    sweep.placing.touching: null
    sweep.temperatures.50: null
    sweep.particles: [50]

measures:
  firstX: { quantity: "mean[2]", title: Mean }
  firstXSpread: { use: standardDeviation, quantity: "mean[2]", title: Deviation }
  positionError: { quantity: positionError, title: Squared error of the positions }

published:
  - table: Table 3.2
    measure: firstX
    repetitions: 100
    at: { placing: apart }
    along: { estimator: [none, naive, ess, demix] }
    notComparable: The thesis gives neither its data nor its thresholds.
    figures:
      - at: { temperatures: 25, particles: 50 }
        values:
          - { value: 48.4528, standardDeviation: 8.0339 }
          - { value: 48.4528, standardDeviation: 8.0339 }
          - { value: 48.2660, standardDeviation: 7.3589 }
          - { value: 48.1991, standardDeviation: 7.1917 }
      - at: { temperatures: 50, particles: 100 }
        values:
          - { value: 47.1779, standardDeviation: 5.5427 }
          - { value: 47.1779, standardDeviation: 5.5427 }
          - { value: 47.2778, standardDeviation: 4.6058 }
          - { value: 47.2352, standardDeviation: 4.3480 }

claims:
  - says: Relabelling cuts the error of sources that lie apart tenfold.
    estimator: relabelled
    measure: positionError
    at: { placing: apart }
    below: { estimator: unrelabelled, times: 0.1 }
  - says: Recycling by the mixture steadies the posterior mean.
    estimator: demix
    measure: firstXSpread
    at: { placing: apart }
    below: { estimator: none }

tables:
  - title: Posterior mean of the first source's x
    estimator: [none, naive, ess, demix]
    measure: [firstX, firstXSpread]
    rows: [placing, temperatures, particles]
    columns: [estimator, measure]
  - title: Squared error of the positions
    estimator: [unrelabelled, relabelled]
    measure: positionError
    rows: [placing, temperatures, particles]
    columns: [estimator]

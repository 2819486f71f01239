title: Errors of position against the posterior Cramér-Rao bound
description: >-
  Sources drawn from the prior, located by the relabelled posterior mean as the quantiser gains levels. Figures 3.4 and
  3.10.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    The thesis omits the thresholds, the channel and the prior of a position. Ours are evenly spaced from 0 to 22, make
    no errors, and have a deviation of 23.3.
  - >-
    The bound is on the error over the prior, so the sources are drawn afresh in each repetition.

repetitions: 100
sweep:
  sources: [1, 4]
  levels: [4, 8, 16, 32]
target: { use: sensor-network, sources: $sources, levels: $levels, data: { sources: $sources, redraw: true } }
estimators:
  - &thesis
    use: smc
    label: none
    recycling: none
    relabel: true
    losses: [positionError]
    schedule: { use: optimal, intervals: 99 }
    pilot: 0
    particles: 50
    sweeps: 5
    move: { use: random-walk, blocks: $sources, relativeScale: 1, tuning: thresholds, shapeFrom: previous }
  - { <<: *thesis, use: smc-recycle-demix, label: demix, recycling: demix }
  - { use: cramer-rao-bound, label: bound, draws: 500 }
profiles:
  quick: { repetitions: 2, sweep.sources: [1], sweep.levels: [16], estimators.bound.draws: 100 }

measures:
  error: { quantity: positionError, title: Squared error of the positions }
  boundOfOne: { quantity: ["varianceBound[2]", "varianceBound[3]"], overCoordinates: sum, title: Bound }
  boundOfFour:
    quantity:
      - varianceBound[2]
      - varianceBound[3]
      - varianceBound[5]
      - varianceBound[6]
      - varianceBound[8]
      - varianceBound[9]
      - varianceBound[11]
      - varianceBound[12]
    overCoordinates: sum
    title: Bound

claims:
  - says: The error for one source is above its bound.
    estimator: [none, demix]
    measure: error
    at: { sources: 1 }
    above: { estimator: bound, measure: boundOfOne }
  - says: The bound falls as the quantiser gains levels.
    estimator: bound
    measure: boundOfOne
    at: { sources: 1 }
    decreasesAlong: levels

plots:
  - title: One source
    estimator: [none, demix]
    measure: error
    at: { sources: 1 }
    x: levels
    logY: true
    curves: [{ label: Bound, estimator: bound, measure: boundOfOne }]
  - title: Four sources
    estimator: [none, demix]
    measure: error
    at: { sources: 4 }
    x: levels
    logY: true
    curves: [{ label: Bound, estimator: bound, measure: boundOfFour }]

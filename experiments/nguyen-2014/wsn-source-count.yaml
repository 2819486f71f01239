title: Counting the sources in a sensor network
description: >-
  One run for each number of sources, on fresh reports in every repetition. Figures 3.5, 3.6 and 3.9.
citation: Nguyen (2014), Sequential Monte Carlo sampler for Bayesian inference in complex systems, PhD thesis, Lille 1
notes:
  - >-
    The thesis omits the thresholds, the channel and the prior of a position. Ours are evenly spaced from 0 to 22, make
    no errors, and have a deviation of 23.3.
  - >-
    The four sources are drawn from the prior, with no least distance between them.

repetitions: 100
sweep:
  scene:
    two: { actual: [[3000, 30, 70], [5000, 70, 30]], intervals: 49, particles: 100 }
    four: { actual: 4, intervals: 99, particles: 50 }
  noise: [1, 0.001]
  sources: [1, 2, 3, 4]
target:
  use: sensor-network
  sources: $sources
  levels: 40
  noiseVariance: $noise
  data: { sources: $scene.actual, redraw: true }
estimators:
  - &thesis
    use: smc
    label: linear
    schedule: { use: linear, intervals: $scene.intervals }
    pilot: 0
    particles: $scene.particles
    sweeps: 5
    move: { use: random-walk, blocks: $sources, relativeScale: 1, tuning: thresholds, shapeFrom: previous }
  - { <<: *thesis, use: smc-optimal-cooling, label: optimal, schedule: { use: optimal, intervals: $scene.intervals } }
profiles:
  quick:
    repetitions: 1
    sweep.scene.four: null
    sweep.scene.two.particles: 30
    sweep.noise: [1]
    sweep.sources: [1, 2]
    estimators.optimal.schedule: { use: exponential, intervals: 49, rate: 7 }

comparisons:
  - { along: sources, models: [1, 2, 3, 4] }
measures:
  probability: { quantity: modelProbability, title: Posterior probability }
  chosen: { use: selectionRate, quantity: chosen, title: Chosen }

claims:
  - says: With optimal cooling, two sources are counted rightly nine times in ten.
    estimator: optimal
    measure: chosen
    at: { scene: two, sources: 2 }
    above: 0.9
    paperSettingsOnly: true
  - says: So are four.
    estimator: optimal
    measure: chosen
    at: { scene: four, sources: 4 }
    above: 0.9
    paperSettingsOnly: true

tables:
  - title: The choice of model, and the variance of log Z over data and runs
    measure: [probability, chosen, variance]
    rows: [scene, noise, sources]
    columns: [estimator, measure]

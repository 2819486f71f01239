title: Few particles for long, or many briefly
description: Figure 8a. ATAIS divides 20,000 runs of the multi-output model among its iterations.
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
repetitions: 100
budget: 20000

sweep:
  iterations: [100, 200, 500, 1000, 2000]
target:
  use: multi-output-sinusoid
  prior: flat
  noisePrior: flat
  data:
    simulate:
      rows: 50
      parameters: [0.2, 0.1]
      covariance: [[0.1, 0.3, 0.16, 0], [0.3, 1.05, 0, 0], [0.16, 0, 2, 0], [0, 0, 0, 2.95]]
      redraw: true
estimators:
  - { use: atais, label: atais, iterations: $iterations, denominator: own }
  - { use: profile-maximum, label: maximum, start: [0.2, 0.1] }

profiles:
  quick: { repetitions: 5, sweep.iterations: [100, 1000] }

measures:
  maeComplete: { use: meanAbsoluteError, quantity: [parameters, noise], overCoordinates: mean, title: Complete MAE }

plots:
  - { title: "Figure 8a: error against T", measure: maeComplete, x: iterations, logX: true, logY: true }

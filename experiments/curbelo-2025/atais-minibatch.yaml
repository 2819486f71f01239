title: ATAIS on disjoint batches of the data
description: >-
  Figure 9. The 50 observations of the multi-output model are split into 25, 10, 5 or 2 batches, each of which serves one
  iteration. The paper averages 100,000 runs and prints no figures.
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
notes:
  - Batches of two make 25 iterations, where the caption has 50.
repetitions: 100

sweep:
  batches: [2, 5, 10, 25]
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
  - &batched { use: atais-minibatch, label: N=5000, batches: $batches, drawsEach: 5000, reweigh: false }
  - { <<: *batched, label: N=10000, drawsEach: 10000 }
  - { use: profile-maximum, label: maximum, start: [0.2, 0.1] }

profiles:
  quick: { repetitions: 3 }

measures:
  maeComplete: { use: meanAbsoluteError, quantity: [parameters, noise], overCoordinates: mean, title: Complete MAE }

claims:
  - says: Five batches do better than two.
    estimator: [N=5000, N=10000]
    measure: maeComplete
    at: { batches: 5 }
    below: { at: { batches: 2 } }

plots:
  - { title: "Figure 9: error against the number of batches", measure: maeComplete, x: batches, logX: true, logY: true }

title: ATAIS under Student noise
description: Table 6. The noise has 10 degrees of freedom, and every repetition has fresh data.
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
notes:
  - Equation 64 is a covariance, 1.25 times the scale matrix that ATAIS estimates. Our yardstick is the fitted scale at the true θ.
repetitions: 1000

sweep:
  drawsEach: [5, 12, 25, 50, 100]
  problem:
    localisation:
      use: rss-localisation
      sensors: [[0.5, 1], [3.5, 1], [2, 3]]
      noise: { degrees: 10 }
      prior: flat
      noisePrior: flat
      data: { simulate: { rows: 50, parameters: [2.5, 2], covariance: [1, 2, 3], redraw: true } }
    multi-output:
      use: multi-output-sinusoid
      noise: { degrees: 10 }
      prior: flat
      noisePrior: flat
      data:
        simulate:
          rows: 50
          parameters: [0.2, 0.1]
          covariance: [[0.1, 0.3, 0.16, 0], [0.3, 1.05, 0, 0], [0.16, 0, 2, 0], [0, 0, 0, 2.95]]
          redraw: true
target: $problem
estimators:
  - { use: atais, label: atais, drawsEach: $drawsEach, denominator: own }

profiles:
  quick: { repetitions: 5 }

measures:
  maeTheta: { use: meanAbsoluteError, quantity: parameters, overCoordinates: mean, title: MAE of θ }
  maeSigma: { use: meanAbsoluteError, quantity: noise, overCoordinates: mean, title: MAE of Σ }
  maeComplete: { use: meanAbsoluteError, quantity: [parameters, noise], overCoordinates: mean, title: Complete MAE }

published:
  - table: Table 6
    repetitions: 1000
    estimator: atais
    along: { measure: [maeTheta, maeSigma, maeComplete] }
    notComparable: The paper does not give its data, ridge or warm-up, and its yardstick for Σ is ambiguous.
    figures:
      - { at: { problem: localisation, drawsEach: 5 }, values: [0.1732, 12.3840, 10.1639] }
      - { at: { problem: localisation, drawsEach: 12 }, values: [0.0752, 2.4801, 2.0428] }
      - { at: { problem: localisation, drawsEach: 25 }, values: [0.0470, 0.6286, 0.5229] }
      - { at: { problem: localisation, drawsEach: 50 }, values: [0.0372, 0.1094, 0.0963] }
      - { at: { problem: localisation, drawsEach: 100 }, values: [0.0327, 0.0753, 0.0676] }
      - { at: { problem: multi-output, drawsEach: 5 }, values: [0.1481, 0.3517, 0.3291] }
      - { at: { problem: multi-output, drawsEach: 12 }, values: [0.0747, 0.1157, 0.1111] }
      - { at: { problem: multi-output, drawsEach: 25 }, values: [0.0484, 0.0579, 0.0568] }
      - { at: { problem: multi-output, drawsEach: 50 }, values: [0.0337, 0.0377, 0.0366] }
      - { at: { problem: multi-output, drawsEach: 100 }, values: [0.0246, 0.0284, 0.0279] }

claims:
  - says: The error is less with 100 particles than with 5.
    estimator: atais
    measure: maeTheta
    at: { drawsEach: 100 }
    below: { at: { drawsEach: 5 } }

tables:
  - { title: Table 6, measure: [maeTheta, maeSigma, maeComplete], rows: [drawsEach], columns: [problem, measure] }

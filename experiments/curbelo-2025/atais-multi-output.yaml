title: ATAIS on four signals with correlated noise
description: Table 5 and Figure 7. The observations are at the times 0.2, 0.4, ..., 10, and are fresh in every repetition.
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
repetitions: 1000

sweep:
  drawsEach: [5, 12, 25, 50, 100]
  iterations: [5, 10, 20, 30, 50]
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
  - { use: atais, label: atais, drawsEach: $drawsEach, iterations: $iterations, denominator: own }
  - { use: profile-maximum, label: maximum, start: [0.2, 0.1] }

profiles:
  quick: { repetitions: 10 }

measures:
  maeTheta: { use: meanAbsoluteError, quantity: parameters, overCoordinates: mean, title: MAE of θ }
  maeSigma: { use: meanAbsoluteError, quantity: noise, overCoordinates: mean, title: MAE of Σ }
  maeComplete: { use: meanAbsoluteError, quantity: [parameters, noise], overCoordinates: mean, title: Complete MAE }
  distance:
    use: meanAbsoluteError
    quantity: [parameters, noise]
    errorFrom: { estimator: maximum }
    overCoordinates: mean
    title: Distance from the maximum

published:
  - table: Table 5
    repetitions: 1000
    estimator: atais
    along: { measure: [maeTheta, maeSigma, maeComplete] }
    notComparable: The paper gives neither the times of the observations nor the ridge and warm-up.
    figures:
      - { at: { drawsEach: 5, iterations: 50 }, values: [0.2325, 0.7666, 0.7073] }
      - { at: { drawsEach: 12, iterations: 50 }, values: [0.0102, 0.0136, 0.0132] }
      - { at: { drawsEach: 25, iterations: 50 }, values: [0.0013, 0.0026, 0.0024] }
      - { at: { drawsEach: 50, iterations: 50 }, values: [0.0012, 0.0023, 0.0021] }
      - { at: { drawsEach: 100, iterations: 50 }, values: [0.009, 0.0017, 0.0025], note: The 0.009 is probably 0.0009. }
      - { at: { drawsEach: 100, iterations: 5 }, values: [0.2100, 0.4648, 0.4365] }
      - { at: { drawsEach: 100, iterations: 10 }, values: [0.1219, 0.1293, 0.1285] }
      - { at: { drawsEach: 100, iterations: 20 }, values: [0.0355, 0.2663, 0.2407] }
      - { at: { drawsEach: 100, iterations: 30 }, values: [0.0015, 0.0031, 0.0029] }
      - { at: { drawsEach: 100, iterations: 50 }, values: [0.0010, 0.0021, 0.0019] }

claims:
  - says: At N = 100 and T = 50, the error of ATAIS is within 0.001 of that of the exact maximum.
    estimator: atais
    measure: maeComplete
    at: { drawsEach: 100, iterations: 50 }
    equals: { estimator: maximum }
    tolerance: 0.001

tables:
  - title: Errors of ATAIS at T = 50
    at: { iterations: 50 }
    measure: [maeTheta, maeSigma, maeComplete]
    rows: [estimator, drawsEach]
    columns: [measure]
  - title: Errors of ATAIS at N = 100
    at: { drawsEach: 100 }
    measure: [maeTheta, maeSigma, maeComplete]
    rows: [estimator, iterations]
    columns: [measure]
  - title: Distance from the exact maximum
    estimator: atais
    measure: distance
    rows: [drawsEach]
    columns: [iterations]

plots:
  - {
      title: "Figure 7a: error against N",
      measure: maeTheta,
      at: { iterations: 50 },
      x: drawsEach,
      logX: true,
      logY: true,
    }
  - { title: "Figure 7b: error against T", measure: maeTheta, at: { drawsEach: 100 }, x: iterations, logY: true }

title: ATAIS locates a source under noise of unknown covariance
description: >-
  Table 4 and Figure 2. ATAIS searches for the joint maximum over the place θ and the covariance Σ, so its error cannot
  settle below that of the exact maximum, which is shown beside it. Every repetition has fresh data.
citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), Adaptive posterior distributions for uncertainty analysis of covariance matrices in Bayesian inversion problems for multioutput signals"
notes:
  - The printed plateau is the error of the maximum on the authors' one data set, so it is judged as a single run.
  - The paper does not give the ridge δ or the warm-up. Ours cycles from 1 to 1e-6, and Σ is held for min(20, T / 2) iterations.
  - The first proposal has covariance 6 I, as in the paper's other examples. The second sensor is printed as s1.
  - Equations 14 and 18 should minimise half the weighted squares less the log prior, and equation 78 is an outer product.
  - The complete error is taken as the mean over the entries of θ and all those of Σ, which fits most printed rows.
repetitions: 100

sweep:
  drawsEach: [5, 12, 25, 50, 100]
  iterations: [5, 10, 20, 30, 50]
target:
  use: rss-localisation
  sensors: [[0.5, 1], [3.5, 1], [2, 3]]
  prior: flat
  noisePrior: flat
  data: { simulate: { rows: 50, parameters: [2.5, 2], covariance: [1, 2, 3], redraw: true } }
estimators:
  - &atais { use: atais, label: atais, drawsEach: $drawsEach, iterations: $iterations, denominator: own }
  - { <<: *atais, label: no warm-up, warmUp: 0, when: { iterations: 50 } }
  - { use: profile-maximum, label: maximum, start: [2.5, 2] }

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
  - table: Table 4
    repetitions: 1
    estimator: atais
    along: { measure: [maeTheta, maeSigma, maeComplete] }
    figures:
      - { at: { drawsEach: 12, iterations: 50 }, values: [0.0207, 0.0443, 0.0400] }
      - { at: { drawsEach: 25, iterations: 50 }, values: [0.0205, 0.0443, 0.0399] }
      - { at: { drawsEach: 50, iterations: 50 }, values: [0.0205, 0.0442, 0.0399] }
      - { at: { drawsEach: 100, iterations: 50 }, values: [0.0204, 0.0440, 0.0400] }
      - { at: { drawsEach: 100, iterations: 30 }, values: [0.0205, 0.0441, 0.0398] }
      - { at: { drawsEach: 100, iterations: 50 }, values: [0.0204, 0.0440, 0.0400] }
  - table: Table 4
    repetitions: 100
    estimator: atais
    along: { measure: [maeTheta, maeSigma, maeComplete] }
    notComparable: A mean of searches that ended early, which turns on the ridge and warm-up that the paper does not give.
    figures:
      - { at: { drawsEach: 5, iterations: 50 }, values: [0.0377, 0.8934, 0.7378] }
      - { at: { drawsEach: 100, iterations: 5 }, values: [0.1740, 2.4068, 2.0009] }
      - {
          at: { drawsEach: 100, iterations: 10 },
          values: [0.0758, 0.4292, 0.4834],
          note: The complete error contradicts its two parts.,
        }
      - {
          at: { drawsEach: 100, iterations: 20 },
          values: [0.0328, 0.3002, 0.3649],
          note: The complete error contradicts its two parts.,
        }

claims:
  - says: At N = 100 and T = 50, the error of ATAIS is within 0.001 of that of the exact maximum.
    estimator: atais
    measure: maeComplete
    at: { drawsEach: 100, iterations: 50 }
    equals: { estimator: maximum }
    tolerance: 0.001
  - says: With a warm-up, the plateau is reached from N = 12.
    estimator: atais
    measure: maeComplete
    at: { drawsEach: [12, 25, 50], iterations: 50 }
    equals: { estimator: maximum }
    tolerance: 0.001
  - says: Without one, it is reached at N = 12 too.
    estimator: no warm-up
    measure: distance
    at: { drawsEach: 12, iterations: 50 }
    below: 0.001
    expect: refuted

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
      title: "Figure 2a: error against N",
      measure: maeTheta,
      at: { iterations: 50 },
      x: drawsEach,
      logX: true,
      logY: true,
    }
  - { title: "Figure 2b: error against T", measure: maeTheta, at: { drawsEach: 100 }, x: iterations, logY: true }

title: Importance sampling against reverse importance sampling, by the width of their normal
description: >-
  Figures 3 and 4. The target is exp(-x²/2), and both methods use N(0, h²) with 500 draws. The variance of importance
  sampling is finite only for h above 1/√2, and that of the reciprocal of the reverse method only for h below √2.
citation: "Llorente, Martino, Delgado and López-Santiago (2020), Marginal likelihood computation for model selection and hypothesis testing: an extensive review, preprint"
notes:
  - The paper prints curves and no values, and does not give its grid of h.
repetitions: 5000

sweep:
  variance: [0.01, 0.25, 0.64, 0.81, 1, 1.44, 2.56, 4, 9, 25] # h²
target: { use: gaussian, logZ: 0.9189385332046727 }
sampler: { use: exact, draws: 500 }
estimators:
  - { label: IS, use: importance, proposal: &normal { use: fixed, covariance: $variance } }
  - { label: RIS, use: gelfand-dey, weight: *normal }

profiles:
  quick: { repetitions: 500 }

measures:
  biasOfZ: { use: bias, scale: natural, title: Bias of Z }
  squaredBias: { use: bias, scale: natural, transformResult: square }
  varianceOfZ: { use: variance, scale: natural, title: Variance of Z }
  mseOfZ: { use: mse, scale: natural, title: Mean squared error of Z }

claims:
  - says: At h = 0.8 the variance of IS is within 10% of (2π / 500) (h / √(2 - 1/h²) - 1).
    estimator: IS
    at: { variance: 0.64 }
    measure: varianceOfZ
    equals: 0.00263248
    relativeTolerance: 0.1
  - says: At h = 1.2 the variance of IS is within 10% of (2π / 500) (h / √(2 - 1/h²) - 1).
    estimator: IS
    at: { variance: 1.44 }
    measure: varianceOfZ
    equals: 0.000631183
    relativeTolerance: 0.1
  - says: At h = 1.6 the variance of IS is within 10% of (2π / 500) (h / √(2 - 1/h²) - 1).
    estimator: IS
    at: { variance: 2.56 }
    measure: varianceOfZ
    equals: 0.00328261
    relativeTolerance: 0.1
  - says: At h = 2 the variance of IS is within 10% of (2π / 500) (h / √(2 - 1/h²) - 1).
    estimator: IS
    at: { variance: 4 }
    measure: varianceOfZ
    equals: 0.0064322
    relativeTolerance: 0.1
  - says: At h = 3 the variance of IS is within 10% of (2π / 500) (h / √(2 - 1/h²) - 1).
    estimator: IS
    at: { variance: 9 }
    measure: varianceOfZ
    equals: 0.0148638
    relativeTolerance: 0.1
  - says: At h = 5 the variance of IS is within 10% of (2π / 500) (h / √(2 - 1/h²) - 1).
    estimator: IS
    at: { variance: 25 }
    measure: varianceOfZ
    equals: 0.0323135
    relativeTolerance: 0.1
  - {
      says: Both are exact at h = 1.,
      estimator: [IS, RIS],
      at: { variance: 1 },
      measure: bias,
      equals: 0,
      tolerance: 1.0e-12,
    }
  - says: RIS is the better one under light tails.
    estimator: RIS
    at: { variance: [0.01, 0.25, 0.64, 0.81] }
    measure: mseOfZ
    below: { estimator: IS }
  - says: IS is the better one under heavy tails.
    estimator: IS
    at: { variance: [1.44, 2.56, 4, 9, 25] }
    measure: mseOfZ
    below: { estimator: RIS }
  - says: Up to h = 1.6 the squared bias of RIS is under 5% of its variance.
    estimator: RIS
    at: { variance: [0.01, 0.25, 0.64, 0.81, 1.44, 2.56] }
    measure: squaredBias
    below: { measure: varianceOfZ, times: 0.05 }

plots:
  - title: "Figure 3: the variance of Z against h²"
    measure: varianceOfZ
    at: &inexact { variance: [0.01, 0.25, 0.64, 0.81, 1.44, 2.56, 4, 9, 25] }
    x: variance
    logX: true
    logY: true
    note: Both are exact at h = 1, which a log scale cannot show.
  - {
      title: "Figure 4: the mean squared error of Z against h²",
      measure: mseOfZ,
      at: *inexact,
      x: variance,
      logX: true,
      logY: true,
    }
  - { title: "Figure 4: the bias of Z against h²", measure: biasOfZ, x: variance, logX: true }
